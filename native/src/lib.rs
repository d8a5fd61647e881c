//! The sparse solver, as a Node-API module. `engine/linalg/native-factorization.ts` is its only caller.

mod half;
pub mod solver;

use napi::bindgen_prelude::Float64ArraySlice;
use napi::{Error, Result};
use napi_derive::napi;
use solver::Solver;

#[napi(object)]
pub struct Pivots {
    /// The column whose pivot stopped the factorisation, or -1.
    pub failed_at: i32,
    pub negative: u32,
}

/// JavaScript owns every array that crosses: Electron bars buffers backed by Rust's memory.
#[napi]
pub struct Factorization(Solver);

#[napi]
impl Factorization {
    #[napi(constructor, catch_unwind)]
    pub fn new(column_starts: &[u32], rows: &[u32], second: u32, border: u32) -> Result<Self> {
        Solver::analyse(column_starts, rows, second as usize, border as usize)
            .map(Self)
            .map_err(Error::from_reason)
    }

    #[napi(getter)]
    pub fn entries(&self) -> f64 {
        self.0.factor_length() as f64
    }

    #[napi(catch_unwind)]
    pub fn factorize(&mut self, values: &[f64], definite: bool) -> Result<Pivots> {
        Ok(match self.0.factorize(values, definite).map_err(Error::from_reason)? {
            solver::Pivots::Negative(count) => Pivots { failed_at: -1, negative: count as u32 },
            solver::Pivots::FailedAt(column) => Pivots { failed_at: column as i32, negative: 0 },
        })
    }

    #[napi(catch_unwind)]
    pub fn solve(&self, mut columns: Float64ArraySlice) -> Result<()> {
        // SAFETY: the call is synchronous, so no script touches the array meanwhile.
        self.0.solve(unsafe { columns.as_mut() }).map_err(Error::from_reason)
    }

    #[napi]
    pub fn release(&mut self) {
        self.0.release();
    }
}
