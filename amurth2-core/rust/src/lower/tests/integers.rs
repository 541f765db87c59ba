//! The operators and the methods of integers and of `char`.

const ITEMS: &str = "";

macro_rules! any_integer {
    ($t:ident) => {
        agree! {
            |a: $t, b: $t| a + b;
            |a: $t, b: $t| a - b;
            |a: $t, b: $t| a * b;
            |a: $t, b: $t| a / b;
            |a: $t, b: $t| a % b;
            |a: $t, b: $t| a.div_euclid(b);
            |a: $t, b: $t| a.rem_euclid(b);
            |a: $t| a.pow(3);
            |a: $t, n: i8| a << n;
            |a: $t, n: u64| a >> n;
            |a: $t, b: $t| (a & b, a | b, a ^ b, !a, a < b, a <= b, a > b, a >= b, a == b, a != b);
            |a: $t, b: $t| (a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b), a.checked_rem(b));
            |a: $t, b: $t| (a.checked_div_euclid(b), a.checked_rem_euclid(b), a.checked_neg(), a.checked_pow(5), a.checked_ilog2());
            |a: $t, b: $t| (a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b), a.wrapping_neg(), a.wrapping_pow(4), a.pow(0));
            |a: $t, b: $t| (a.wrapping_div(b), a.wrapping_rem(b), a.wrapping_div_euclid(b), a.wrapping_rem_euclid(b), a.saturating_div(b));
            |a: $t, b: $t| (a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b), a.saturating_pow(3), a.saturating_add(2), a.saturating_sub(2));
            |a: $t, b: $t| (a.overflowing_add(b), a.overflowing_sub(b), a.overflowing_mul(b), a.overflowing_neg(), a.overflowing_pow(2));
            |a: $t, b: $t| (a.overflowing_div(b), a.overflowing_rem(b));
            |a: $t, n: u32| (a.checked_shl(n), a.checked_shr(n), a.wrapping_shl(n), a.wrapping_shr(n), a.overflowing_shl(n), a.overflowing_shr(n));
            |a: $t, n: u32| (a.rotate_left(n), a.rotate_right(n), a.unbounded_shl(n), a.unbounded_shr(n));
            |a: $t| (a.count_ones(), a.count_zeros(), a.leading_zeros(), a.leading_ones(), a.trailing_zeros(), a.trailing_ones());
            |a: $t| (a.reverse_bits(), a.swap_bytes(), $t::MIN, $t::MAX, $t::BITS);
            |a: $t| a.ilog2();
            |a: $t, b: $t| (a.abs_diff(b), a.midpoint(b), a.min(b), $t::max(a, b), core::cmp::min(a, b), a.cmp(&b) as i8);
            |a: $t, b: $t, c: $t| a.clamp(b, c);
            |a: $t| (a as i8, a as u8, a as i32, a as u32, a as i64, a as u64, a as i128, a as u128, a as usize);
            |a: $t| (i8::try_from(a).ok(), u8::try_from(a).unwrap_or(7), u64::try_from(a).is_ok(), i64::try_from(a).ok());
        }
    };
}

macro_rules! signed {
    ($($name:ident: $t:ident $u:ident),*) => {$(
        #[test]
        fn $name() {
            any_integer!($t);
            agree! {
                |a: $t| -a;
                |a: $t| a.abs();
                |a: $t| (a.checked_abs(), a.wrapping_abs(), a.saturating_abs(), a.overflowing_abs(), a.saturating_neg());
                |a: $t| (a.unsigned_abs(), a.signum(), a.is_positive(), a.is_negative(), a.cast_unsigned());
                |a: $t| (a.saturating_add(-2), a.saturating_sub(-2), a.wrapping_div(-1), a.wrapping_div(2), a / 3, a % 3);
                |a: $t, b: $u| (a.checked_add_unsigned(b), a.saturating_add_unsigned(b), a.saturating_sub_unsigned(b), a.wrapping_sub_unsigned(b));
            }
        }
    )*};
}

macro_rules! unsigned {
    ($($name:ident: $t:ident $s:ident),*) => {$(
        #[test]
        fn $name() {
            any_integer!($t);
            agree! {
                |a: $t, b: $t| a.div_ceil(b);
                |a: $t| a.next_power_of_two();
                |a: $t, b: $t| a.next_multiple_of(b);
                |a: $t, b: $t| (a.is_multiple_of(b), a.is_power_of_two(), a.checked_next_power_of_two(), a.checked_next_multiple_of(b), a.cast_signed());
                |a: $t, b: $s| (a.checked_add_signed(b), a.saturating_add_signed(b), a.overflowing_add_signed(b));
            }
        }
    )*};
}

signed!(of_i8: i8 u8, of_i32: i32 u32, of_i64: i64 u64, of_i128: i128 u128);
unsigned!(of_u8: u8 i8, of_u16: u16 i16, of_usize: usize isize, of_u128: u128 i128);

#[test]
fn of_characters() {
    agree! {
        |c: char| (c.is_ascii(), c.is_ascii_uppercase(), c.is_ascii_lowercase(), c.is_ascii_alphabetic(), c.is_ascii_digit(), c.is_ascii_alphanumeric());
        |c: char| (c.is_ascii_hexdigit(), c.is_ascii_punctuation(), c.is_ascii_graphic(), c.is_ascii_whitespace(), c.is_ascii_control());
        |c: char, d: char| (c.to_ascii_lowercase(), c.to_ascii_uppercase(), c.eq_ignore_ascii_case(&d), c < d, c.max(d), c.len_utf8());
        |c: char| (c as u8, c as i16, c as u32, u64::from(c), u8::try_from(c).ok(), matches!(c, '1'..='8' | 'z'), char::MAX);
        |c: char, radix: u32| (c.to_digit(radix), c.is_digit(radix));
        |n: u32, radix: u32| char::from_digit(n, radix);
        |n: u16| (char::from_u32(u32::from(n) + 0xd7ff), char::from_u32(u32::from(n) + 0x10_fffe), char::try_from(u32::from(n) + 0xdffe).ok());
        |b: u8| (b as char, char::from(b), b.is_ascii_digit(), b.to_ascii_uppercase(), b == b'a');
    }
}
