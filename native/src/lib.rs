//! The sparse solver, as a Node-API module. `engine/linalg/native-factorization.ts` is its only caller.

pub mod supernodal;

use napi::bindgen_prelude::Float64ArraySlice;
use napi::{Error, Result};
use napi_derive::napi;
use supernodal::{Kind, Supernodal};

#[napi(object)]
pub struct Pivots {
    /// The column whose pivot stopped the factorisation, or -1.
    pub failed_at: i32,
    pub negative: u32,
}

/// JavaScript owns every array that crosses: Electron bars buffers backed by Rust's memory.
#[napi]
pub struct Factorization(Supernodal);

#[napi]
impl Factorization {
    #[napi(constructor, catch_unwind)]
    pub fn new(column_starts: &[u32], rows: &[u32]) -> Result<Self> {
        Supernodal::analyse(column_starts, rows).map(Self).map_err(Error::from_reason)
    }

    #[napi(getter)]
    pub fn entries(&self) -> f64 {
        self.0.entries() as f64
    }

    #[napi(catch_unwind)]
    pub fn factorize(&mut self, values: &[f64], definite: bool) -> Result<Pivots> {
        let kind = if definite { Kind::Cholesky } else { Kind::Ldlt };
        let failed_at = self.0.factorize(values, kind).map_err(Error::from_reason)?;
        Ok(Pivots {
            failed_at: failed_at.map_or(-1, |column| column as i32),
            negative: self.0.negative_pivots() as u32,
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
