//! faer's supernodal factorisations of a symmetric matrix that is already in its order of elimination.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::ldlt::factor::LdltError;
use faer::linalg::cholesky::llt::factor::LltError;
use faer::sparse::linalg::cholesky::{simplicial, supernodal as sn};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMat};
use faer::{Conj, MatMut, Par};

/// A fault of the caller or of the machine. A singular matrix is an answer, not a fault.
pub type Fault = &'static str;

const NO_MEMORY: Fault = "Not enough memory for the factor";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Cholesky,
    /// Without pivoting.
    Ldlt,
}

pub struct Supernodal {
    lower: SymbolicSparseColMat<u32>,
    symbolic: sn::SymbolicSupernodalCholesky<u32>,
    factor: Vec<f64>,
    /// What `factor` holds, if it is whole.
    kind: Option<Kind>,
}

fn is_lower_triangle(column_starts: &[u32], rows: &[u32]) -> bool {
    let size = column_starts.len().saturating_sub(1);
    column_starts.first() == Some(&0)
        && column_starts[size] as usize == rows.len()
        && column_starts.windows(2).enumerate().all(|(column, ends)| {
            rows.get(ends[0] as usize..ends[1] as usize).is_some_and(|rows| {
                rows.first() == Some(&(column as u32))
                    && rows.is_sorted_by(|a, b| a < b)
                    && (rows[rows.len() - 1] as usize) < size
            })
        })
}

fn parallelism() -> Par {
    match std::env::var("NERVURA_THREADS").ok().and_then(|count| count.parse().ok()) {
        Some(1) => Par::Seq,
        count => Par::rayon(count.unwrap_or(0)),
    }
}

impl Supernodal {
    /// The symbolic step, for the lower triangle by columns, each sorted and starting at its diagonal.
    pub fn analyse(column_starts: &[u32], rows: &[u32]) -> Result<Self, Fault> {
        if !is_lower_triangle(column_starts, rows) {
            return Err("The pattern is not a sorted lower triangle");
        }
        let size = column_starts.len() - 1;
        let lower =
            SymbolicSparseColMat::new_checked(size, size, column_starts.to_vec(), None, rows.to_vec());
        let upper = lower.as_ref().transpose().to_col_major().map_err(|_| NO_MEMORY)?;

        let mut scratch = MemBuffer::new(
            simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(size, rows.len())
                .or(sn::factorize_supernodal_symbolic_cholesky_scratch::<u32>(size)),
        );
        let stack = MemStack::new(&mut scratch);
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, upper.as_ref(), stack);
        let symbolic = sn::factorize_supernodal_symbolic_cholesky(
            upper.as_ref(),
            tree,
            &counts,
            stack,
            Default::default(),
        )
        .map_err(|_| NO_MEMORY)?;
        Ok(Self { lower, symbolic, factor: Vec::new(), kind: None })
    }

    /// How many numbers the factor takes.
    pub fn entries(&self) -> usize {
        self.symbolic.len_val()
    }

    /// Returns the column whose pivot stopped the factorisation, if one did.
    pub fn factorize(&mut self, values: &[f64], kind: Kind) -> Result<Option<usize>, Fault> {
        self.kind = None;
        if values.len() != self.lower.row_idx().len() {
            return Err("The values do not match the pattern");
        }
        let entries = self.entries();
        let Self { lower, symbolic, factor, .. } = self;
        factor.try_reserve_exact(entries - factor.len()).map_err(|_| NO_MEMORY)?;
        factor.resize(entries, 0.0);

        let matrix = SparseColMatRef::new(lower.as_ref(), values);
        let par = parallelism();
        let mut scratch = MemBuffer::new(match kind {
            Kind::Cholesky => {
                sn::factorize_supernodal_numeric_llt_scratch::<u32, f64>(symbolic, par, Default::default())
            }
            Kind::Ldlt => {
                sn::factorize_supernodal_numeric_ldlt_scratch::<u32, f64>(symbolic, par, Default::default())
            }
        });
        let stack = MemStack::new(&mut scratch);
        let failed_at = match kind {
            Kind::Cholesky => sn::factorize_supernodal_numeric_llt(
                factor,
                matrix,
                Default::default(),
                symbolic,
                par,
                stack,
                Default::default(),
            )
            .err()
            .map(|LltError::NonPositivePivot { index }| index),
            Kind::Ldlt => sn::factorize_supernodal_numeric_ldlt(
                factor,
                matrix,
                Default::default(),
                symbolic,
                par,
                stack,
                Default::default(),
            )
            .err()
            .map(|LdltError::ZeroPivot { index }| index),
        };
        self.kind = failed_at.is_none().then_some(kind);
        Ok(failed_at)
    }

    /// By Sylvester's law of inertia, the number of negative eigenvalues.
    pub fn negative_pivots(&self) -> usize {
        if self.kind != Some(Kind::Ldlt) {
            return 0;
        }
        let factor = sn::SupernodalLdltRef::new(&self.symbolic, &self.factor);
        (0..self.symbolic.n_supernodes())
            .map(|index| factor.supernode(index).val())
            .map(|panel| (0..panel.ncols()).filter(|&j| panel[(j, j)] < 0.0).count())
            .sum()
    }

    /// Solves in place for right-hand sides laid end to end.
    pub fn solve(&self, columns: &mut [f64]) -> Result<(), Fault> {
        let kind = self.kind.ok_or("There is no factor to solve with")?;
        let size = self.symbolic.nrows();
        let count = columns.len().checked_div(size).unwrap_or(0);
        if count * size != columns.len() {
            return Err("The right-hand sides do not match the pattern");
        }
        let par = Par::Seq;
        let mut scratch = MemBuffer::new(self.symbolic.solve_in_place_scratch::<f64>(count, par));
        let stack = MemStack::new(&mut scratch);
        let sides = MatMut::from_column_major_slice_mut(columns, size, count);
        match kind {
            Kind::Cholesky => sn::SupernodalLltRef::new(&self.symbolic, &self.factor)
                .solve_in_place_with_conj(Conj::No, sides, par, stack),
            Kind::Ldlt => sn::SupernodalLdltRef::new(&self.symbolic, &self.factor).solve_in_place_with_conj(
                Conj::No,
                sides,
                par,
                stack,
            ),
        }
        Ok(())
    }

    pub fn release(&mut self) {
        self.factor = Vec::new();
        self.kind = None;
    }
}
