use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Sex {
    #[default]
    Male,
    Female,
}

impl Sex {
    pub const ALL: [Self; 2] = [Self::Male, Self::Female];
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BySex<T> {
    pub male: T,
    pub female: T,
}

impl<T> BySex<T> {
    pub fn from_fn(mut value: impl FnMut(Sex) -> T) -> Self {
        Self { male: value(Sex::Male), female: value(Sex::Female) }
    }
}

impl<T> Index<Sex> for BySex<T> {
    type Output = T;

    fn index(&self, sex: Sex) -> &T {
        match sex {
            Sex::Male => &self.male,
            Sex::Female => &self.female,
        }
    }
}

impl<T> IndexMut<Sex> for BySex<T> {
    fn index_mut(&mut self, sex: Sex) -> &mut T {
        match sex {
            Sex::Male => &mut self.male,
            Sex::Female => &mut self.female,
        }
    }
}
