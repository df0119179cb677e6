use nalgebra::{DMatrix, DVector};

/// A column this nearly inside the span of those before it has no coefficient of its own.
const COLLINEAR: f64 = 1e-11;

#[derive(Clone, Debug, PartialEq)]
pub struct LeastSquares {
    pub coefficients: Vec<f64>,
    pub standard_errors: Vec<f64>,
    /// The weighted sum of squared errors.
    pub squared_error: f64,
    /// The share of the variance about the mean that is explained.
    pub r_squared: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfittable {
    TooFewRows,
    /// This column is a combination of those before it.
    Collinear(usize),
}

impl LeastSquares {
    /// Minimises `Σ weight · (y − Σ coefficient · x)²`, by a QR decomposition.
    pub fn fit(columns: &[Vec<f64>], y: &[f64], weights: Option<&[f64]>) -> Result<Self, Unfittable> {
        let (rows, count) = (y.len(), columns.len());
        if rows < count {
            return Err(Unfittable::TooFewRows);
        }
        let weight = |row: usize| weights.map_or(1.0, |weights| weights[row]);
        let x = DMatrix::from_fn(rows, count, |row, column| weight(row).sqrt() * columns[column][row]);
        let sizes: Vec<f64> = x.column_iter().map(|column| column.norm()).collect();
        let decomposition = x.qr();
        let r = decomposition.r();
        if let Some(column) = (0..count).find(|&at| r[(at, at)].abs() <= COLLINEAR * sizes[at]) {
            return Err(Unfittable::Collinear(column));
        }
        let mut rotated = DVector::from_fn(rows, |row, _| weight(row).sqrt() * y[row]);
        decomposition.q_tr_mul(&mut rotated);
        let (explained, left) = rotated.as_slice().split_at(count);
        let mut solutions =
            DMatrix::from_fn(
                count,
                count + 1,
                |row, column| if column == count { explained[row] } else { f64::from(row == column) },
            );
        r.solve_upper_triangular_mut(&mut solutions);

        let squared_error: f64 = left.iter().map(|error| error * error).sum();
        let mean = (0..rows).map(|row| weight(row) * y[row]).sum::<f64>() / (0..rows).map(weight).sum::<f64>();
        let variation: f64 = (0..rows).map(|row| weight(row) * (y[row] - mean).powi(2)).sum();
        let variance = squared_error / (rows - count) as f64;
        let error =
            |row: usize| (variance * (0..count).map(|column| solutions[(row, column)].powi(2)).sum::<f64>()).sqrt();
        Ok(Self {
            coefficients: (0..count).map(|row| solutions[(row, count)]).collect(),
            standard_errors: (0..count).map(error).collect(),
            squared_error,
            r_squared: 1.0 - squared_error / variation,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_through_three_points_is_the_one_worked_out_by_hand() {
        let fit = LeastSquares::fit(&[vec![1.0; 3], vec![0.0, 1.0, 2.0]], &[1.0, 3.0, 2.0], None).unwrap();
        let found =
            [fit.coefficients[0], fit.coefficients[1], fit.squared_error, fit.r_squared, fit.standard_errors[1]];
        assert!(
            found
                .iter()
                .zip([1.5, 0.5, 1.5, 0.25, 0.75f64.sqrt()])
                .all(|(found, expected)| (found - expected).abs() < 1e-12)
        );
    }

    /// Longley (1967), with the certified values of NIST's Statistical Reference Datasets.
    #[test]
    fn the_longley_data_gives_its_certified_values_to_nine_digits() {
        let employed = [
            60323, 61122, 60171, 61187, 63221, 63639, 64989, 63761, 66019, 67857, 68169, 66513, 68655, 69564, 69331,
            70551,
        ];
        let columns = [
            [10; 16],
            [830, 885, 882, 895, 962, 981, 990, 1000, 1012, 1046, 1084, 1108, 1126, 1142, 1157, 1169],
            [
                234289, 259426, 258054, 284599, 328975, 346999, 365385, 363112, 397469, 419180, 442769, 444546, 482704,
                502601, 518173, 554894,
            ],
            [2356, 2325, 3682, 3351, 2099, 1932, 1870, 3578, 2904, 2822, 2936, 4681, 3813, 3931, 4806, 4007],
            [1590, 1456, 1616, 1650, 3099, 3594, 3547, 3350, 3048, 2857, 2798, 2637, 2552, 2514, 2572, 2827],
            [
                107608, 108632, 109773, 110929, 112075, 113270, 115094, 116219, 117388, 118734, 120445, 121950, 123366,
                125368, 127852, 130081,
            ],
            std::array::from_fn(|year| 1947 + year as i32),
        ];
        // The first two columns are written in tenths.
        let column = |(at, values): (usize, &[i32; 16])| {
            values.iter().map(|&value| f64::from(value) / if at < 2 { 10.0 } else { 1.0 }).collect()
        };
        let fit = LeastSquares::fit(
            &columns.iter().enumerate().map(column).collect::<Vec<_>>(),
            &employed.map(f64::from),
            None,
        )
        .unwrap();
        let certified = [
            -3482258.63459582,
            15.0618722713733,
            -0.035819179292591,
            -2.02022980381683,
            -1.03322686717359,
            -0.0511041056535807,
            1829.15146461355,
            890420.383607373,
            84.9149257747669,
            0.0334910077722432,
        ];
        for (found, certified) in fit.coefficients.iter().chain(&fit.standard_errors).zip(certified) {
            assert!((found / certified - 1.0).abs() < 1e-9, "{found} is not {certified}");
        }
    }

    #[test]
    fn a_weight_of_two_counts_a_row_twice() {
        let fit = LeastSquares::fit(&[vec![1.0; 2]], &[0.0, 3.0], Some(&[1.0, 2.0])).unwrap();
        assert!((fit.coefficients[0] - 2.0).abs() < 1e-12);
    }

    #[test]
    fn a_repeated_column_is_named() {
        let columns = [vec![1.0; 3], vec![1.0, 2.0, 4.0], vec![3.0, 5.0, 9.0]];
        assert_eq!(LeastSquares::fit(&columns, &[1.0, 2.0, 3.0], None), Err(Unfittable::Collinear(2)));
    }
}
