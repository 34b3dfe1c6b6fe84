//! The grammar of numbers: products and one quotient of decimals, roots and brackets.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::normalise::{MIXED, ROOT};
use super::{MAX_EXPONENT, Surd, ratio};
use crate::message::{Message, msg};

/// A value, or the reason why the text is refused.
type Parsed<T> = Result<T, Message>;

/// Whether `text` could be a whole number with `mark` between its thousands, like 1,000.
pub fn looks_grouped(text: &str, mark: char) -> bool {
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    text.trim_start_matches('+')
        .split_once(mark)
        .is_some_and(|(head, tail)| {
            (1..=3).contains(&head.len())
                && !head.starts_with('0')
                && digits(head)
                && tail
                    .split(mark)
                    .all(|group| group.len() == 3 && digits(group))
        })
}

/// Reads the whole of `ascii`, which has been through [`super::normalise::to_ascii`].
pub fn number(ascii: &str) -> Parsed<Surd> {
    if ascii.is_empty() {
        return Err(msg!("number-empty"));
    }
    let mut reader = Reader { rest: ascii };
    let mut value = reader.signed()?;
    if reader.eat('%') {
        value.coefficient /= BigInt::from(100);
    }
    if reader.rest.is_empty() {
        Ok(value)
    } else {
        Err(reader.unexpected())
    }
}

fn times(left: &Surd, right: &Surd) -> Surd {
    Surd::new(
        &left.coefficient * &right.coefficient,
        &left.radicand * &right.radicand,
    )
}

fn power_of_ten(exponent: i32) -> BigRational {
    ratio(10, 1).pow(exponent)
}

/// A recursive-descent parser. `rest` is the text that it has not yet read.
struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, wanted: char) -> bool {
        let after = self.rest.trim_start().strip_prefix(wanted);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    fn unexpected(&self) -> Message {
        let digit_next = self
            .rest
            .trim_start()
            .starts_with(|c: char| c.is_ascii_digit());
        if self.rest.starts_with(' ') && digit_next {
            msg!("number-ambiguous-space")
        } else {
            msg!("number-unreadable")
        }
    }

    fn signed(&mut self) -> Parsed<Surd> {
        let negative = !self.eat('+') && self.eat('-');
        let mut value = self.product()?;
        if negative {
            value.coefficient = -value.coefficient;
        }
        Ok(value)
    }

    fn product(&mut self) -> Parsed<Surd> {
        let mut value = self.factor()?;
        let mut divided = false;

        loop {
            let next = self.rest.trim_start();
            if divided && next.starts_with([ROOT, '/']) {
                return Err(msg!("number-ambiguous-fraction"));
            }

            if next.starts_with(ROOT) || self.eat('*') {
                value = times(&value, &self.factor()?);
            } else if self.eat('/') {
                let divisor = self.factor()?;
                if divisor.coefficient.is_zero() {
                    return Err(msg!("number-divides-by-zero"));
                }

                // 1/(c√n) = √n/(cn), which keeps the root out of the denominator.
                let coefficient = (divisor.coefficient * &divisor.radicand).recip();
                value = times(
                    &value,
                    &Surd {
                        coefficient,
                        radicand: divisor.radicand,
                    },
                );
                divided = true;
            } else {
                return Ok(value);
            }
        }
    }

    fn factor(&mut self) -> Parsed<Surd> {
        if self.eat(ROOT) {
            return self.root();
        }
        if self.eat('(') {
            return self.bracketed();
        }

        let mut value = self.decimal()?;
        if value.is_integer() && self.eat(MIXED) {
            value += self.factor()?.coefficient;
        }
        Ok(Surd::rational(value))
    }

    /// The square root of the factor that follows a root sign.
    fn root(&mut self) -> Parsed<Surd> {
        let inner = self.factor()?;
        let square = inner.as_rational().filter(|square| !square.is_negative());
        let square = square.ok_or(msg!("number-bad-root"))?;
        Ok(Surd::new(
            ratio(1, square.denom().clone()),
            square.numer() * square.denom(),
        ))
    }

    /// What follows an opening bracket, up to the closing one.
    fn bracketed(&mut self) -> Parsed<Surd> {
        let inner = self.signed()?;
        if self.eat(')') {
            Ok(inner)
        } else if self.rest.is_empty() {
            Err(msg!("number-unclosed-bracket"))
        } else {
            Err(self.unexpected())
        }
    }

    fn decimal(&mut self) -> Parsed<BigRational> {
        self.rest = self.rest.trim_start();
        let literal = self.take(|c| c.is_ascii_digit() || c == '.' || c == ',');
        if looks_grouped(literal, ',') {
            return Err(msg!("number-ambiguous-comma"));
        }

        let (whole, decimals) = literal.split_once(['.', ',']).unwrap_or((literal, ""));
        if decimals.contains(['.', ',']) {
            return Err(msg!("number-two-decimal-marks"));
        }
        let digits: BigInt = format!("{whole}{decimals}")
            .parse()
            .map_err(|_| self.unexpected())?;

        if self.eat('^') {
            return match literal {
                "10" => Ok(power_of_ten(self.exponent()?)),
                _ => Err(msg!("number-bad-power")),
            };
        }

        let exponent = if self.rest.starts_with('e') && self.eat('e') {
            self.exponent()?
        } else {
            0
        };
        Ok(power_of_ten(exponent - decimals.len() as i32) * digits)
    }

    fn exponent(&mut self) -> Parsed<i32> {
        let sign = if !self.eat('+') && self.eat('-') {
            -1
        } else {
            1
        };
        match self.take(|c| c.is_ascii_digit()) {
            "" => Err(msg!("number-empty-exponent")),
            digits => match digits.parse::<i32>() {
                Ok(size) if size <= MAX_EXPONENT => Ok(sign * size),
                _ => Err(msg!("number-large-exponent")),
            },
        }
    }
}
