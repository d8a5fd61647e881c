//! LDLᵀ of a symmetric matrix that nested dissection has already ordered as two halves and their border.
//!
//! faer's threads work inside one supernode at a time, and most supernodes of a floor are too small to share. So the
//! halves are factorised side by side, and only the border, which is dense, waits for both.

use crate::half::Half;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::ldlt::factor::{LdltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::triangular_solve::{
    solve_unit_lower_triangular_in_place, solve_unit_upper_triangular_in_place,
};
use faer::{Mat, Par};
use std::thread;

/// A fault of the caller or of the machine. A singular matrix is an answer, not a fault.
pub type Fault = &'static str;

#[derive(Debug, PartialEq)]
pub enum Pivots {
    /// By Sylvester's law of inertia, the number of negative eigenvalues.
    Negative(usize),
    FailedAt(usize),
}

pub struct Solver {
    halves: [Half; 2],
    size: usize,
    entry_count: usize,
    /// The border's own entries: row, column and place among the values.
    border_entries: Vec<(usize, usize, usize)>,
    /// The border's factor, while the last factorisation stands.
    border: Option<Mat<f64>>,
}

fn is_lower_triangle(starts: &[u32], rows: &[u32]) -> bool {
    let size = starts.len().saturating_sub(1);
    starts.first() == Some(&0)
        && starts[size] as usize == rows.len()
        && starts.windows(2).enumerate().all(|(column, ends)| {
            rows.get(ends[0] as usize..ends[1] as usize).is_some_and(|rows| {
                rows.first() == Some(&(column as u32))
                    && rows.is_sorted_by(|a, b| a < b)
                    && (rows[rows.len() - 1] as usize) < size
            })
        })
}

fn side_by_side<I: Send, O: Send>([first, second]: [I; 2], work: impl Fn(I) -> O + Sync) -> [O; 2] {
    thread::scope(|scope| {
        let other = scope.spawn(|| work(second));
        [work(first), other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))]
    })
}

/// Half of the machine's threads.
fn threads_of_a_half() -> Par {
    match thread::available_parallelism().map_or(1, usize::from) / 2 {
        0 | 1 => Par::Seq,
        count => Par::rayon(count),
    }
}

impl Solver {
    /// The symbolic step, for the lower triangle by columns, each sorted and starting at its diagonal.
    /// The second half starts at column `second`, and the border at `border`.
    pub fn analyse(starts: &[u32], rows: &[u32], second: usize, border: usize) -> Result<Self, Fault> {
        if !is_lower_triangle(starts, rows) {
            return Err("The pattern is not a sorted lower triangle");
        }
        let size = starts.len() - 1;
        let is_in_second = |&row: &u32| (second..border).contains(&(row as usize));
        if second > border || border > size || rows[..starts[second] as usize].iter().any(is_in_second) {
            return Err("The border does not part the halves");
        }
        let [Ok(one), Ok(other)] =
            side_by_side([0..second, second..border], |own| Half::analyse(starts, rows, own, border))
        else {
            return Err("The pattern is too large");
        };
        let border_entries = (border..size)
            .flat_map(|column| {
                (starts[column] as usize..starts[column + 1] as usize)
                    .map(move |at| (rows[at] as usize - border, column - border, at))
            })
            .collect();
        Ok(Self { halves: [one, other], size, entry_count: rows.len(), border_entries, border: None })
    }

    fn border_start(&self) -> usize {
        self.halves[1].own.end
    }

    /// How many numbers the factor takes.
    pub fn factor_length(&self) -> usize {
        self.halves.iter().map(Half::factor_length).sum::<usize>() + (self.size - self.border_start()).pow(2)
    }

    /// Without pivoting. A `definite` matrix fails at its first pivot that is not positive, as Cholesky would.
    pub fn factorize(&mut self, values: &[f64], definite: bool) -> Result<Pivots, Fault> {
        self.border = None;
        if values.len() != self.entry_count {
            return Err("The values do not match the pattern");
        }
        let border = match self.eliminate(values) {
            Ok(border) => border,
            Err(column) => return Ok(Pivots::FailedAt(column)),
        };
        let pivots =
            self.halves.iter().flat_map(Half::pivots).chain((0..border.ncols()).map(|j| border[(j, j)]));
        let negative: Vec<usize> =
            pivots.enumerate().filter(|&(_, pivot)| pivot < 0.0).map(|(column, _)| column).collect();
        if definite && let Some(&column) = negative.first() {
            return Ok(Pivots::FailedAt(column));
        }
        self.border = Some(border);
        Ok(Pivots::Negative(negative.len()))
    }

    /// Returns the border's factor, or the column of a zero pivot.
    fn eliminate(&mut self, values: &[f64]) -> Result<Mat<f64>, usize> {
        let (par, start) = (threads_of_a_half(), self.border_start());
        let [one, other] = side_by_side(self.halves.each_mut(), |half| match half.factorize(values, par) {
            Ok(()) => Ok(half.condensed(par)),
            Err(column) => {
                Err(column.checked_sub(half.own.len()).map_or(half.own.start + column, |at| start + at))
            }
        });
        let mut border = one? + other?;
        // Each half has brought all of the border's own stiffness.
        for &(row, column, at) in &self.border_entries {
            border[(row, column)] -= values[at];
        }
        let mut scratch =
            MemBuffer::new(cholesky_in_place_scratch::<f64>(border.nrows(), par, Default::default()));
        cholesky_in_place(
            border.as_mut(),
            Default::default(),
            par,
            MemStack::new(&mut scratch),
            Default::default(),
        )
        .map_err(|LdltError::ZeroPivot { index }| start + index)?;
        Ok(border)
    }

    /// Solves in place for right-hand sides laid end to end.
    pub fn solve(&self, columns: &mut [f64]) -> Result<(), Fault> {
        let border = self.border.as_ref().ok_or("There is no factor to solve with")?;
        let (size, start) = (self.size, self.border_start());
        let count = columns.len().checked_div(size).unwrap_or(0);
        if count * size != columns.len() {
            return Err("The right-hand sides do not match the pattern");
        }
        if count == 0 {
            return Ok(());
        }

        let parts = side_by_side(self.halves.each_ref(), |half| {
            let mut x = vec![0.0; half.size() * count];
            for (row, sides) in half.own.clone().zip(x.chunks_exact_mut(count)) {
                sides.iter_mut().enumerate().for_each(|(k, value)| *value = columns[k * size + row]);
            }
            half.forward(&mut x, count);
            (half, x)
        });

        let mut shared = Mat::from_fn(size - start, count, |i, k| {
            columns[k * size + start + i]
                + parts.iter().map(|(half, x)| x[(half.own.len() + i) * count + k]).sum::<f64>()
        });
        solve_unit_lower_triangular_in_place(border.as_ref(), shared.as_mut(), Par::Seq);
        let mut shared = Mat::from_fn(size - start, count, |i, k| shared[(i, k)] / border[(i, i)]);
        solve_unit_upper_triangular_in_place(border.transpose(), shared.as_mut(), Par::Seq);

        let parts = side_by_side(parts, |(half, mut x)| {
            for (at, value) in x[half.own.len() * count..].iter_mut().enumerate() {
                *value = shared[(at / count, at % count)];
            }
            half.backward(&mut x, count);
            (half, x)
        });
        for (half, x) in parts {
            // Both halves write the border's rows, with the same values.
            for (row, sides) in half.own.clone().chain(start..size).zip(x.chunks_exact(count)) {
                sides.iter().enumerate().for_each(|(k, &value)| columns[k * size + row] = value);
            }
        }
        Ok(())
    }

    pub fn release(&mut self) {
        self.halves.iter_mut().for_each(Half::release);
        self.border = None;
    }
}
