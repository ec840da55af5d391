//! Rows to columns, four by four.

use crate::tile::{TILE_ROWS, from_column};
use std::arch::x86_64::*;

#[inline]
#[target_feature(enable = "avx2")]
pub fn to_columns(tile: &[f64], first: usize, columns: &mut [&mut [f64]]) {
    let width = columns.len();
    let rows = tile.len() / width.max(1) / TILE_ROWS * TILE_ROWS;
    let (quads, rest) = columns.as_chunks_mut::<4>();
    for (start, [a, b, c, d]) in (0..).step_by(4).zip(quads) {
        let own = first..first + rows;
        let pieces = [&mut a[own.clone()], &mut b[own.clone()], &mut c[own.clone()], &mut d[own]];
        for row in (0..rows).step_by(4) {
            // SAFETY: `rows` is a multiple of 4 and the tile has so many, each with four cells from
            // `start` on. These loads need no alignment.
            let halves = |row: usize, cell: usize| unsafe {
                let low = tile.as_ptr().add(row * width + start + cell);
                _mm256_loadu2_m128d(low.add(2 * width), low)
            };
            let [a, b, c, d] = [halves(row, 0), halves(row + 1, 0), halves(row, 2), halves(row + 1, 2)];
            let turned = [
                _mm256_unpacklo_pd(a, b),
                _mm256_unpackhi_pd(a, b),
                _mm256_unpacklo_pd(c, d),
                _mm256_unpackhi_pd(c, d),
            ];
            for side in 0..4 {
                // SAFETY: each piece has `rows` numbers, and a prefetch reads nothing.
                unsafe {
                    let place = pieces[side].as_mut_ptr().add(row);
                    _mm_prefetch::<_MM_HINT_T1>(place.wrapping_add(rows).cast());
                    _mm256_storeu_pd(place, turned[side]);
                }
            }
        }
    }
    from_column(width - rest.len(), tile, width, first, rest);
}
