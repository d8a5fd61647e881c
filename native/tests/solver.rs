use nervura_native::solver::{Pivots, Solver};
use std::f64::consts::PI;

/// A string with both ends held: `diagonal` on the diagonal and -1 between neighbours.
/// Its middle node is the border, so it is numbered last.
struct HeldString {
    solver: Solver,
    values: Vec<f64>,
    starts: Vec<u32>,
    /// The number of each node, from one end to the other.
    numbers: Vec<usize>,
}

fn string(half: usize, diagonal: f64) -> HeldString {
    let numbers: Vec<usize> = (0..half).chain([2 * half]).chain(half..2 * half).collect();
    let mut columns: Vec<Vec<usize>> = (0..numbers.len()).map(|column| vec![column]).collect();
    for pair in numbers.windows(2) {
        columns[pair[0].min(pair[1])].push(pair[0].max(pair[1]));
    }
    let (mut starts, mut rows, mut values) = (vec![0], vec![], vec![]);
    for column in &mut columns {
        column.sort_unstable();
        rows.extend(column.iter().map(|&row| row as u32));
        values.extend(column.iter().map(|&row| if row == column[0] { diagonal } else { -1.0 }));
        starts.push(rows.len() as u32);
    }
    HeldString { solver: Solver::analyse(&starts, &rows, half, 2 * half).unwrap(), values, starts, numbers }
}

#[test]
fn a_loaded_string_hangs_in_a_parabola() {
    let HeldString { mut solver, values, numbers, .. } = string(49, 2.0);
    assert_eq!(solver.factorize(&values, true), Ok(Pivots::Negative(0)));
    let mut sides = [[1.0; 99], [3.0; 99]].concat();
    solver.solve(&mut sides).unwrap();
    for (node, x) in numbers.into_iter().zip((1..100).map(f64::from)) {
        let sag = x * (100.0 - x) / 2.0;
        assert!((sides[node] - sag).abs() < 1e-8 && (sides[99 + node] - 3.0 * sag).abs() < 1e-8);
    }
}

#[test]
fn the_negative_eigenvalues_are_counted() {
    let HeldString { mut solver, values, .. } = string(25, 1.3);
    let negative = (1..=51).filter(|&k| 1.3 - 2.0 * (f64::from(k) * PI / 52.0).cos() < 0.0).count();
    assert_eq!(solver.factorize(&values, false), Ok(Pivots::Negative(negative)));
}

#[test]
fn a_failed_pivot_is_named_and_leaves_no_factor() {
    for (column, value) in
        [0, 7, 150, 299, 300].into_iter().flat_map(|column| [(column, -1.0), (column, f64::NAN)])
    {
        let HeldString { mut solver, mut values, starts, .. } = string(150, 2.0);
        values[starts[column] as usize] = value;
        assert_eq!(solver.factorize(&values, true), Ok(Pivots::FailedAt(column)));
        assert!(solver.solve(&mut [0.0; 301]).is_err());
    }
}

#[test]
fn malformed_input_is_refused() {
    let patterns: [(&[u32], &[u32]); 5] =
        [(&[], &[]), (&[0, 2], &[0]), (&[0, 2], &[0, 1]), (&[0, 1, 3], &[0, 0, 1]), (&[0, 3, 2], &[0, 1])];
    for (starts, rows) in patterns {
        assert!(Solver::analyse(starts, rows, 0, 0).is_err());
    }
    for (second, border) in [(1, 2), (2, 1), (1, 3)] {
        assert!(Solver::analyse(&[0, 2, 3], &[0, 1, 1], second, border).is_err());
    }
    let HeldString { mut solver, values, .. } = string(2, 2.0);
    assert!(solver.factorize(&values[1..], true).is_err());
    assert_eq!(solver.factorize(&values, true), Ok(Pivots::Negative(0)));
    assert!(solver.solve(&mut [0.0; 6]).is_err());
}
