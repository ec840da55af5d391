//! Turning a few rows of numbers into pieces of columns.

/// A tile has a multiple of so many rows: what fills a cache line of each column.
pub const TILE_ROWS: usize = 8;

/// Copies the rows that `tile` has, one after the other, into the columns from the lane `first` on.
#[inline(always)]
pub fn to_columns(tile: &[f64], first: usize, columns: &mut [&mut [f64]]) {
    let width = columns.len();
    from_column(0, tile, width, first, columns);
}

#[inline(always)]
pub(super) fn from_column(
    start: usize,
    tile: &[f64],
    width: usize,
    first: usize,
    columns: &mut [&mut [f64]],
) {
    let rows = tile.len() / width.max(1) / TILE_ROWS * TILE_ROWS;
    for (position, column) in (start..).zip(columns) {
        let piece = &mut column[first..first + rows];
        piece.iter_mut().zip(tile.chunks_exact(width)).for_each(|(out, row)| *out = row[position]);
    }
}
