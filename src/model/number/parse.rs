//! The grammar of numbers: products and one quotient of decimals, roots and brackets.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::normalise::{EXAMPLES, MIXED, ROOT};
use super::{MAX_EXPONENT, Surd, ratio};

type Parsed<T> = Result<T, String>;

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

pub fn grouping_advice(mark: &str) -> String {
    format!(
        "it is ambiguous, as the {mark} may mark thousands or decimals; write thousands as 1000 and decimals as 1.5"
    )
}

/// Reads the whole of `ascii`, which has been through [`super::normalise::to_ascii`].
pub fn number(ascii: &str) -> Parsed<Surd> {
    if ascii.is_empty() {
        return Err(format!("it is empty; {EXAMPLES}"));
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

    fn unexpected(&self) -> String {
        let digit_next = self
            .rest
            .trim_start()
            .starts_with(|c: char| c.is_ascii_digit());
        if self.rest.starts_with(' ') && digit_next {
            "it is ambiguous, as a space splits its digits; write one number with no space in it"
                .into()
        } else {
            format!("it does not read as one number; {EXAMPLES}")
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
                return Err(
                    "it is ambiguous what lies under the fraction bar; use brackets, as in 1/(2√89)".into()
                );
            } else if next.starts_with(ROOT) || self.eat('*') {
                value = times(&value, &self.factor()?);
            } else if self.eat('/') {
                let divisor = self.factor()?;
                if divisor.coefficient.is_zero() {
                    return Err("it divides by zero".into());
                }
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
            let inner = self.factor()?;
            let square = inner.as_rational().filter(|square| !square.is_negative());
            let square =
                square.ok_or("a root needs a decimal or a fraction that is not negative")?;
            Ok(Surd::new(
                ratio(1, square.denom().clone()),
                square.numer() * square.denom(),
            ))
        } else if self.eat('(') {
            let inner = self.signed()?;
            if self.eat(')') {
                Ok(inner)
            } else if self.rest.is_empty() {
                Err("a bracket is not closed".into())
            } else {
                Err(self.unexpected())
            }
        } else {
            let mut value = self.decimal()?;
            if value.is_integer() && self.eat(MIXED) {
                value += self.factor()?.coefficient;
            }
            Ok(Surd::rational(value))
        }
    }

    fn decimal(&mut self) -> Parsed<BigRational> {
        self.rest = self.rest.trim_start();
        let literal = self.take(|c| c.is_ascii_digit() || c == '.' || c == ',');
        if looks_grouped(literal, ',') {
            return Err(grouping_advice("comma"));
        }
        let (whole, decimals) = literal.split_once(['.', ',']).unwrap_or((literal, ""));
        if decimals.contains(['.', ',']) {
            return Err("it has more than one decimal mark; leave out thousands separators".into());
        }
        let digits: BigInt = format!("{whole}{decimals}")
            .parse()
            .map_err(|_| self.unexpected())?;
        if self.eat('^') {
            return match literal {
                "10" => Ok(power_of_ten(self.exponent()?)),
                _ => Err("only 10 may be raised to a power, as in 2*10^-3".into()),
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
            "" => Err("its exponent has no digits; write it like 2e-2".into()),
            digits => match digits.parse::<i32>() {
                Ok(size) if size <= MAX_EXPONENT => Ok(sign * size),
                _ => Err("an exponent must lie within ±200".into()),
            },
        }
    }
}
