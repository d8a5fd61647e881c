//! One half of a floor with the border that it shares with the other, factorised by faer's supernodal LDLᵀ.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::ldlt::factor::LdltError;
use faer::linalg::matmul::matmul;
use faer::linalg::triangular_solve::{
    solve_unit_lower_triangular_in_place, solve_unit_upper_triangular_in_place,
};
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::sparse::linalg::cholesky::{simplicial, supernodal};
use faer::sparse::{FaerError, SparseColMatRef, SymbolicSparseColMat};
use faer::{Accum, Mat, MatMut, MatRef, Par};
use std::ops::Range;

/// Its own columns come first, then the border's. Vectors are in that order too, with all the right-hand sides
/// of one row side by side.
pub struct Half {
    /// The columns of the whole matrix that are its own.
    pub own: Range<usize>,
    /// Where its own columns and the border's lie among the values of the whole matrix.
    entries: [Range<usize>; 2],
    lower: SymbolicSparseColMat<u32>,
    symbolic: supernodal::SymbolicSupernodalCholesky<u32>,
    factor: Vec<f64>,
}

/// The part of a supernode that lies in a half's own columns.
struct Panel<'a> {
    start: usize,
    /// Unit lower triangular, with D on its diagonal.
    top: MatRef<'a, f64>,
    below: MatRef<'a, f64>,
    /// The rows of `below`: first those of the border that share the supernode, then its pattern.
    rows: (Range<usize>, &'a [u32]),
}

impl Panel<'_> {
    fn rows_below(&self) -> impl Iterator<Item = usize> {
        self.rows.0.clone().chain(self.rows.1.iter().map(|&row| row as usize))
    }
}

fn by_rows(values: &mut [f64], rows: Range<usize>, count: usize) -> MatMut<'_, f64> {
    MatMut::from_row_major_slice_mut(&mut values[rows.start * count..rows.end * count], rows.len(), count)
}

impl Half {
    /// The symbolic step. The border is every column from `border` on.
    pub fn analyse(
        starts: &[u32],
        rows: &[u32],
        own: Range<usize>,
        border: usize,
    ) -> Result<Self, FaerError> {
        let columns = [own.clone(), border..starts.len() - 1];
        let entries = columns.clone().map(|range| starts[range.start] as usize..starts[range.end] as usize);
        let local =
            |&row: &u32| row - if (row as usize) < border { own.start } else { border - own.len() } as u32;
        let local_rows = entries.iter().flat_map(|range| &rows[range.clone()]).map(local).collect();
        let mut local_starts = vec![0];
        for column in columns.into_iter().flatten() {
            local_starts.push(local_starts[local_starts.len() - 1] + starts[column + 1] - starts[column]);
        }
        let size = local_starts.len() - 1;
        let lower = SymbolicSparseColMat::new_checked(size, size, local_starts, None, local_rows);

        let upper = lower.as_ref().transpose().to_col_major()?;
        let mut scratch = MemBuffer::new(
            simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(size, upper.row_idx().len())
                .or(supernodal::factorize_supernodal_symbolic_cholesky_scratch::<u32>(size)),
        );
        let stack = MemStack::new(&mut scratch);
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, upper.as_ref(), stack);
        let symbolic = supernodal::factorize_supernodal_symbolic_cholesky(
            upper.as_ref(),
            tree,
            &counts,
            stack,
            Default::default(),
        )?;
        Ok(Self { own, entries, lower, symbolic, factor: Vec::new() })
    }

    pub fn size(&self) -> usize {
        self.symbolic.nrows()
    }

    pub fn factor_length(&self) -> usize {
        self.symbolic.len_val()
    }

    /// Fails with the column, in its own numbering, whose pivot is zero or not finite.
    pub fn factorize(&mut self, all_values: &[f64], par: Par) -> Result<(), usize> {
        if self.factor.is_empty() {
            self.factor = vec![0.0; self.factor_length()];
        }
        let values = self.entries.clone().map(|range| &all_values[range]).concat();
        let needed = supernodal::factorize_supernodal_numeric_ldlt_scratch::<u32, f64>(
            &self.symbolic,
            par,
            Default::default(),
        );
        supernodal::factorize_supernodal_numeric_ldlt(
            &mut self.factor,
            SparseColMatRef::new(self.lower.as_ref(), &values),
            Default::default(),
            &self.symbolic,
            par,
            MemStack::new(&mut MemBuffer::new(needed)),
            Default::default(),
        )
        .map(|_| ())
        .map_err(|LdltError::ZeroPivot { index }| index)
    }

    pub fn release(&mut self) {
        self.factor = Vec::new();
    }

    fn supernodes(&self) -> impl DoubleEndedIterator<Item = supernodal::SupernodeRef<'_, u32, f64>> {
        let factor = supernodal::SupernodalLdltRef::new(&self.symbolic, &self.factor);
        (0..self.symbolic.n_supernodes()).map(move |index| factor.supernode(index))
    }

    fn panels(&self) -> impl DoubleEndedIterator<Item = Panel<'_>> {
        self.supernodes().filter(|node| node.start() < self.own.len()).map(|node| {
            let (start, end) = (node.start(), node.start() + node.val().ncols());
            let width = end.min(self.own.len()) - start;
            let (top, below) = node.val().subcols(0, width).split_at_row(width);
            Panel { start, top, below, rows: (start + width..end, node.pattern()) }
        })
    }

    /// Of its own columns, in order.
    pub fn pivots(&self) -> impl Iterator<Item = f64> {
        self.panels().flat_map(|Panel { top, .. }| (0..top.ncols()).map(move |j| top[(j, j)]))
    }

    /// The stiffness left at the border once its own columns are eliminated: the L·D·Lᵀ of the factor's last rows.
    pub fn condensed(&self, par: Par) -> Mat<f64> {
        let (first, size) = (self.own.len(), self.size() - self.own.len());
        let (mut unit, mut scaled) = (Mat::identity(size, size), Mat::zeros(size, size));
        for node in self.supernodes() {
            let (start, panel) = (node.start(), node.val());
            for j in first.saturating_sub(start)..panel.ncols() {
                let rows =
                    (start..start + panel.ncols()).chain(node.pattern().iter().map(|&row| row as usize));
                let column = start + j - first;
                scaled[(column, column)] = panel[(j, j)];
                for (i, row) in rows.enumerate().skip(j + 1) {
                    unit[(row - first, column)] = panel[(i, j)];
                    scaled[(row - first, column)] = panel[(i, j)] * panel[(j, j)];
                }
            }
        }
        let mut product = Mat::zeros(size, size);
        matmul(&mut product, Accum::Replace, &scaled, unit.transpose(), 1.0, par);
        product
    }

    /// Leaves D⁻¹·L⁻¹·x in its own rows, and takes from the border's rows what its loads pass on to them.
    pub fn forward(&self, x: &mut [f64], count: usize) {
        let mut passed = Vec::new();
        for panel in self.panels() {
            let height = panel.below.nrows();
            passed.resize(passed.len().max(height * count), 0.0);
            let mut top = by_rows(x, panel.start..panel.start + panel.top.ncols(), count);
            solve_unit_lower_triangular_in_place(panel.top, top.rb_mut(), Par::Seq);
            matmul(
                by_rows(&mut passed, 0..height, count),
                Accum::Replace,
                panel.below,
                top.rb(),
                1.0,
                Par::Seq,
            );
            for j in 0..panel.top.ncols() {
                x[(panel.start + j) * count..][..count]
                    .iter_mut()
                    .for_each(|value| *value /= panel.top[(j, j)]);
            }
            for (row, shares) in panel.rows_below().zip(passed.chunks_exact(count)) {
                x[row * count..][..count].iter_mut().zip(shares).for_each(|(value, share)| *value -= share);
            }
        }
    }

    /// Given the solution in the border's rows, completes it in its own.
    pub fn backward(&self, x: &mut [f64], count: usize) {
        let mut known: Vec<f64> = Vec::new();
        for panel in self.panels().rev() {
            known.clear();
            known.extend(panel.rows_below().flat_map(|row| &x[row * count..][..count]));
            let known = MatRef::from_row_major_slice(&known, panel.below.nrows(), count);
            let mut top = by_rows(x, panel.start..panel.start + panel.top.ncols(), count);
            matmul(top.rb_mut(), Accum::Add, panel.below.transpose(), known, -1.0, Par::Seq);
            solve_unit_upper_triangular_in_place(panel.top.transpose(), top, Par::Seq);
        }
    }
}
