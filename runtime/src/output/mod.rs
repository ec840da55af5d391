//! Writing results.

mod claim;
mod destination;
mod files;
pub mod listing;

pub use destination::Destination;
pub use files::{Files, Written};

use crate::wire::Packed;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;

/// Readies a program that works on the output in `folder`. It may be, or start, another simulator.
pub fn hand_over(folder: &Path, program: &mut Command) {
    claim::Claim::lend(folder, program);
    listing::do_not_ask(program);
    crate::parent::untie(program);
}

/// What one run of a `DefOutput` wrote for one block.
#[derive(Default)]
pub struct Piece {
    pub output: usize,
    /// How many runs of a `DefOutput` came before.
    pub turn: usize,
    pub rows: u64,
    pub text: Vec<u8>,
    pub columns: Vec<Packed>,
}

/// The forms in which outputs are wanted.
#[derive(Clone)]
pub struct Forms {
    pub text: bool,
    /// By output: the positions of the columns that are wanted as numbers.
    pub columns: Arc<[Vec<usize>]>,
}

impl Default for Forms {
    fn default() -> Self {
        Self { text: true, columns: Arc::default() }
    }
}

/// A block's pieces in the order of the spine, which is the same for every block.
#[derive(Default)]
pub struct Pieces {
    pub filled: Vec<Piece>,
    pub turns: usize,
    pub forms: Forms,
    /// Used ones, kept for their memory.
    pub spare: Vec<Piece>,
}

impl Pieces {
    /// An empty piece for the next run of a `DefOutput`.
    pub fn start(&mut self, output: usize) -> &mut Piece {
        let mut piece = self.spare.pop().unwrap_or_default();
        (piece.output, piece.turn, piece.rows) = (output, self.turns, 0);
        piece.text.clear();
        self.turns += 1;
        let position = self.filled.len();
        self.filled.push(piece);
        &mut self.filled[position]
    }
}
