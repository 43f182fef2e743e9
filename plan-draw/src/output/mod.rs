//! A scene written out. Nothing here knows what the figures mean.

pub(crate) mod dxf;
#[cfg(feature = "png")]
mod fallback;
pub(crate) mod pdf;
#[cfg(feature = "png")]
pub(crate) mod png;
pub(crate) mod svg;

use std::fmt;

/// A number rounded to so many decimal places, with no trailing zeros and no negative zero.
pub(crate) struct Rounded(pub(crate) f64, pub(crate) u32);

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// Up to this, every whole number is a float, and no two numbers of steps print alike.
        const EXACT: f64 = 1e15;
        let in_one = 10_u64.pow(self.1);
        let steps = (self.0 * in_one as f64).round();
        if !(-EXACT..EXACT).contains(&steps) {
            return write!(f, "{}", steps / in_one as f64);
        }
        // A drawing is mostly numbers, and a float takes several times as long to format.
        let (mut digits, mut start) = ([0; 32], 32);
        let mut put = |byte: u8| {
            start -= 1;
            digits[start] = byte;
        };
        let (mut left, mut places) = (steps.abs() as u64, self.1);
        while places > 0 && left.is_multiple_of(10) {
            (left, places) = (left / 10, places - 1);
        }
        for place in 0.. {
            put(b'0' + (left % 10) as u8);
            left /= 10;
            if place + 1 == places {
                put(b'.');
            } else if left == 0 && place >= places {
                break;
            }
        }
        if steps < 0.0 {
            put(b'-');
        }
        f.write_str(str::from_utf8(&digits[start..]).unwrap_or_default())
    }
}

#[test]
fn a_number_prints_as_its_rounded_float_does() {
    let awkward = [0.0, 0.004, 0.005, 0.05, 0.5, 9.999, 10.0, 100.1, 1e14, 1e30, f64::NAN];
    for number in awkward.into_iter().chain((1..500).map(|it| f64::from(it).powi(3) / 977.0)) {
        for (number, places) in [(number, 0), (number, 2), (-number, 2), (-number, 9)] {
            let steps = 10_f64.powi(places as i32);
            let plain = (number * steps).round() / steps + 0.0;
            assert_eq!(Rounded(number, places).to_string(), plain.to_string());
        }
    }
}
