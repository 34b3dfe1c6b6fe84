//! Sums of two coprime squares.

use num_integer::Integer;
use num_modular::{ModularCoreOps, ModularPow, ModularUnaryOps};
use num_prime::nt_funcs::factorize64;

/// A factor that stops `m` being a sum of two coprime squares: 4, or a prime that is 3 mod 4.
pub fn obstacle(m: u64) -> Option<u64> {
    if m.is_multiple_of(4) {
        return Some(4);
    }
    // The least divisor that is 3 mod 4 is prime, and is usually small enough to spare factorising.
    (3..1000)
        .step_by(4)
        .find(|divisor| m.is_multiple_of(*divisor))
        .or_else(|| factorize64(m).into_keys().find(|prime| prime % 4 == 3))
}

/// The sums of two coprime squares from `low` (at least 1) to `high`, by a sieve.
pub fn sums_between(low: u64, high: u64) -> Vec<u64> {
    // With no small factor that is 3 mod 4, a large one would make the odd part 3 mod 4.
    let mut kept: Vec<bool> = (low..=high).map(|m| m % 4 == 1 || m % 8 == 2).collect();
    for divisor in (3..=high.isqrt()).step_by(4) {
        for multiple in (low.next_multiple_of(divisor)..=high).step_by(divisor as usize) {
            kept[(multiple - low) as usize] = false;
        }
    }
    (low..=high)
        .zip(kept)
        .filter_map(|(m, kept)| kept.then_some(m))
        .collect()
}

/// The two square roots of −1 modulo `part`, a power of a `prime` that is 1 mod 4.
fn roots_modulo_power(prime: u64, part: u64) -> Vec<u64> {
    // The units are cyclic, so a non-residue to a quarter of their number has order 4.
    let quarter = part / prime * (prime - 1) / 4;
    let mut powers = (2..prime).map(|base| base.powm(quarter, &part));
    let root = powers.find(|root| root.sqm(&part) == part - 1);
    root.map_or_else(Vec::new, |root| vec![root, part - root])
}

/// Every square root of −1 modulo an `m` with no obstacle.
///
/// The roots modulo each prime power are joined by the Chinese remainder theorem.
fn roots_of_minus_one(m: u64) -> Vec<u64> {
    let (mut roots, mut modulus) = if m.is_even() {
        (vec![1], 2)
    } else {
        (vec![0], 1)
    };
    for (prime, count) in factorize64(m).into_iter().filter(|(prime, _)| *prime != 2) {
        let part = prime.pow(count as u32);
        // Powers of different primes are coprime, so there is an inverse.
        let inverse = modulus.invm(&part).unwrap_or(0);
        let mut joined = Vec::new();
        for new in roots_modulo_power(prime, part) {
            // Adding a multiple of the modulus keeps the old remainder; this one gives the new too.
            joined.extend(
                roots
                    .iter()
                    .map(|old| old + modulus * new.subm(old, &part).mulm(inverse, &part)),
            );
        }
        roots = joined;
        modulus *= part;
    }
    roots
}

/// Every coprime (p, q) with p² + q² = `m`, by rising p, for an `m` with no obstacle.
///
/// This is Cornacchia's algorithm: Euclid's algorithm on `m` and a root of −1, stopped at the first
/// remainder below √`m`.
pub fn representations(m: u64) -> Vec<(u64, u64)> {
    let mut pairs = Vec::new();
    for root in roots_of_minus_one(m) {
        let mut above = m;
        let mut p = root;
        while p > m.isqrt() {
            (above, p) = (p, above % p);
        }
        let q = (m - p * p).isqrt();
        pairs.extend([(p, q), (q, p)]);
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}
