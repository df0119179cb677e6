/// Straight lines between points, and level beyond the first and the last.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Curve {
    points: Vec<(f64, f64)>,
}

impl Curve {
    pub fn through(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let mut points: Vec<_> = points.into_iter().collect();
        crate::math::sort_by(&mut points, |a, b| a.0.total_cmp(&b.0));
        Self { points }
    }

    pub fn points(&self) -> &[(f64, f64)] {
        &self.points
    }

    /// `None` if the curve has no points.
    pub fn at(&self, x: f64) -> Option<f64> {
        interpolate(&self.points, x, |&point| point)
    }
}

/// The value at `x` of the curve through the `point` of each row, in order of x.
pub fn interpolate<Row>(rows: &[Row], x: f64, point: fn(&Row) -> (f64, f64)) -> Option<f64> {
    let after = rows.partition_point(|row| point(row).0 <= x);
    let (x0, y0) = point(rows.get(after.saturating_sub(1))?);
    Some(match rows.get(after).map(point) {
        Some((x1, y1)) if after > 0 => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        _ => y0,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_linear_inside_and_level_outside() {
        let curve = Curve::through([(20.0, 3.0), (10.0, 1.0)]);
        assert_eq!([0.0, 10.0, 12.5, 20.0, 99.0].map(|x| curve.at(x).unwrap()), [1.0, 1.0, 1.5, 3.0, 3.0]);
        assert_eq!(Curve::default().at(1.0), None);
    }
}
