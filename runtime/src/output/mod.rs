//! Writing results.

mod destination;
mod files;
mod number;
mod passing;
mod sheet;

pub use destination::Destination;
pub use files::{Files, Written};
pub use number::Format;
pub use sheet::{Cells, write_rows};

/// The line end of EUROMOD's files on this platform.
pub const NEWLINE: &str = if cfg!(windows) { "\r\n" } else { "\n" };

/// What one run of a `DefOutput` wrote for one block.
#[derive(Default)]
pub struct Piece {
    pub output: usize,
    /// How many runs of a `DefOutput` came before.
    pub turn: usize,
    pub rows: u64,
    text: Vec<u8>,
}

impl Piece {
    pub fn text(&self) -> &[u8] {
        &self.text
    }
}

/// A block's pieces in the order of the spine, which is the same for every block.
#[derive(Default)]
pub struct Pieces {
    pub filled: Vec<Piece>,
    pub turns: usize,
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
