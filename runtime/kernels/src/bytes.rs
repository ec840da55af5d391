//! Tests of 64 bytes at once.

/// A bit for each byte that has its top bit set, the first lowest.
#[inline(always)]
fn top_bits(bytes: &[u8; 64]) -> u64 {
    #[cfg(target_arch = "x86_64")]
    let pack = |part: &[u8; 16]| {
        use std::arch::x86_64::{_mm_loadu_si128, _mm_movemask_epi8};
        // SAFETY: every x86-64 processor has SSE2, and `part` is 16 bytes long.
        unsafe { _mm_movemask_epi8(_mm_loadu_si128(part.as_ptr().cast())) as u64 }
    };
    #[cfg(not(target_arch = "x86_64"))]
    let pack = portable_top_bits;
    let parts = bytes.as_chunks().0;
    pack(&parts[0]) | pack(&parts[1]) << 16 | pack(&parts[2]) << 32 | pack(&parts[3]) << 48
}

#[cfg(any(test, not(target_arch = "x86_64")))]
#[inline(always)]
fn portable_top_bits(bytes: &[u8; 16]) -> u64 {
    let pack = |word: u64| (word & 0x8080_8080_8080_8080).wrapping_mul(0x0002_0408_1020_4081) >> 56;
    let both = u128::from_le_bytes(*bytes);
    pack(both as u64) | pack((both >> 64) as u64) << 8
}

/// A bit for each byte that is the given one.
#[inline(always)]
pub fn bits_where(bytes: &[u8; 64], wanted: u8) -> u64 {
    let mut flags = [0; 64];
    for index in 0..64 {
        flags[index] = if bytes[index] == wanted { 0xff } else { 0 };
    }
    top_bits(&flags)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::positions;

    #[test]
    fn both_ways_of_packing_find_the_top_bits() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..1000 {
            let bytes: [u8; 64] = std::array::from_fn(|_| random.u8(..));
            let expected: Vec<usize> = (0..64).filter(|index| bytes[*index] >= 128).collect();
            assert_eq!(positions(top_bits(&bytes)).collect::<Vec<_>>(), expected);
            assert_eq!(portable_top_bits(&bytes.as_chunks().0[0]), top_bits(&bytes) & 0xffff);
        }
    }
}
