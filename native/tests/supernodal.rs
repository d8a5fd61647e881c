use nervura_native::supernodal::{Kind, Supernodal};
use std::f64::consts::PI;

/// A string of `size` nodes with both ends held: `diagonal` on the diagonal and -1 beside it.
fn string(size: u32, diagonal: f64) -> (Supernodal, Vec<f64>) {
    let rows: Vec<u32> =
        (0..size).flat_map(|column| [column, column + 1]).filter(|&row| row < size).collect();
    let starts: Vec<u32> = (0..size).map(|column| 2 * column).chain([2 * size - 1]).collect();
    let values = (0..rows.len()).map(|entry| if entry % 2 == 0 { diagonal } else { -1.0 }).collect();
    (Supernodal::analyse(&starts, &rows).unwrap(), values)
}

#[test]
fn a_loaded_string_hangs_in_a_parabola() {
    let (mut solver, values) = string(99, 2.0);
    for kind in [Kind::Cholesky, Kind::Ldlt] {
        assert_eq!(solver.factorize(&values, kind), Ok(None));
        let mut sides = [[1.0; 99], [3.0; 99]].concat();
        solver.solve(&mut sides).unwrap();
        for (node, x) in (1..100).map(f64::from).enumerate() {
            let sag = x * (100.0 - x) / 2.0;
            assert!((sides[node] - sag).abs() < 1e-8 && (sides[99 + node] - 3.0 * sag).abs() < 1e-8);
        }
    }
}

#[test]
fn ldlt_counts_the_negative_eigenvalues() {
    let (mut solver, values) = string(50, 1.3);
    let negative = (1..=50).filter(|&k| 1.3 - 2.0 * (f64::from(k) * PI / 51.0).cos() < 0.0).count();
    assert_eq!(solver.factorize(&values, Kind::Ldlt), Ok(None));
    assert_eq!(solver.negative_pivots(), negative);
}

#[test]
fn a_failed_pivot_is_named_and_leaves_no_factor() {
    for column in [0, 7, 150, 299] {
        let (mut solver, mut values) = string(300, 2.0);
        values[2 * column] = -1.0;
        assert_eq!(solver.factorize(&values, Kind::Cholesky), Ok(Some(column)));
        assert!(solver.solve(&mut [0.0; 300]).is_err());
    }
}

#[test]
fn malformed_input_is_refused() {
    let patterns: [(&[u32], &[u32]); 5] =
        [(&[], &[]), (&[0, 2], &[0]), (&[0, 2], &[0, 1]), (&[0, 1, 3], &[0, 0, 1]), (&[0, 3, 2], &[0, 1])];
    for (starts, rows) in patterns {
        assert!(Supernodal::analyse(starts, rows).is_err());
    }
    let (mut solver, values) = string(4, 2.0);
    assert!(solver.factorize(&values[1..], Kind::Cholesky).is_err());
    assert_eq!(solver.factorize(&values, Kind::Cholesky), Ok(None));
    assert!(solver.solve(&mut [0.0; 5]).is_err());
}
