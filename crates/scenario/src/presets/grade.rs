//! How far a preset can be trusted, by its marks and its checks.

use serde::Deserialize;

use super::Listing;

pub const GROSS_TOLERANCE: f64 = 0.03;
pub const NET_TOLERANCE: f64 = 0.04;
/// The shares of its rules that a preset must have sourced.
const SOURCED_FOR_SOUND: f64 = 0.75;
const SOURCED_FOR_FAIR: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Sound,
    Fair,
    Weak,
}

/// A man's replacement rates under the OECD's convention, as `[ours, the OECD's]`, on low and on average earnings.
#[derive(Deserialize)]
pub struct Check {
    /// In average wages.
    pub low_earnings: f64,
    pub gross: [[f64; 2]; 2],
    pub net: [[f64; 2]; 2],
}

impl Check {
    pub fn meets_gross(&self) -> bool {
        self.gross_miss() <= GROSS_TOLERANCE
    }

    pub fn meets_net(&self) -> bool {
        self.net_miss() <= NET_TOLERANCE
    }

    pub fn gross_miss(&self) -> f64 {
        widest(self.gross)
    }

    pub fn net_miss(&self) -> f64 {
        widest(self.net)
    }
}

fn widest(pairs: [[f64; 2]; 2]) -> f64 {
    pairs.into_iter().map(|[ours, published]| (ours - published).abs()).fold(0.0, f64::max)
}

impl Grade {
    /// A law that the OECD does not model is graded by its sources alone.
    fn of(sourced: f64, check: Option<&Check>) -> Self {
        if sourced < SOURCED_FOR_FAIR || !check.is_none_or(Check::meets_gross) {
            Self::Weak
        } else if sourced < SOURCED_FOR_SOUND || !check.is_none_or(Check::meets_net) {
            Self::Fair
        } else {
            Self::Sound
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Sound => "Sound",
            Self::Fair => "Fair",
            Self::Weak => "Weak",
        }
    }
}

impl Listing {
    /// `None` for the invented scheme, which claims to be nobody's law.
    pub fn grade(&self) -> Option<Grade> {
        (!self.is_invented()).then(|| Grade::of(self.sourced, self.oecd.as_ref()))
    }

    pub fn is_weak(&self) -> bool {
        self.grade() == Some(Grade::Weak)
    }

    /// One of its names as it stands in a list or a chart.
    pub fn flagged(&self, name: &str) -> String {
        if self.is_weak() { format!("{name} (weak)") } else { name.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worse_of_sources_and_checks_decides() {
        let check = |gross: f64, net: f64| Check {
            low_earnings: 0.5,
            gross: [[0.5, 0.5], [0.4 + gross, 0.4]],
            net: [[0.6 + net, 0.6], [0.5, 0.5]],
        };
        let grade = |sourced, gross, net| Grade::of(sourced, Some(&check(gross, net)));
        assert_eq!(grade(0.75, 0.029, -0.039), Grade::Sound);
        assert_eq!([grade(0.74, 0.0, 0.0), grade(1.0, 0.0, -0.041)], [Grade::Fair; 2]);
        assert_eq!([grade(0.49, 0.0, 0.0), grade(1.0, -0.031, 0.0)], [Grade::Weak; 2]);
        assert_eq!([0.8, 0.5, 0.2].map(|sourced| Grade::of(sourced, None)), [Grade::Sound, Grade::Fair, Grade::Weak]);
    }
}
