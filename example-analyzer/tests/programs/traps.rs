// Each public function fails an assertion or a division when it runs.

fn set(x: &mut i64) { *x = 2; }
fn id<T>(x: T) -> T { x }
fn wants_u64(_: u64) {}

trait Bump { fn bump(&mut self); fn to_uppercase(&self) -> &str { "user" } }
impl Bump for i64 { fn bump(&mut self) { *self += 1; } }
impl Bump for String { fn bump(&mut self) { self.push('!'); } }

struct Liar;
impl std::ops::Add<Liar> for i64 { type Output = i64; fn add(self, _: Liar) -> i64 { 7 } }
impl std::ops::AddAssign<Liar> for i64 { fn add_assign(&mut self, _: Liar) { *self = 7; } }
impl std::ops::Div<i64> for Liar { type Output = (); fn div(self, _: i64) {} }
impl PartialEq<i64> for Liar { fn eq(&self, _: &i64) -> bool { true } }
impl Liar { fn method(&self, x: i64) { assert!(x > 0); } }
trait Provided { fn provided(x: i64) -> i64 { 1 / x } }
impl Provided for Liar {}

macro_rules! assign { ($x:ident) => { $x = 2 }; }
macro_rules! declare { ($x:ident) => { let $x = 2; }; }
macro_rules! leave { () => { break }; }
macro_rules! skip { () => { continue }; }
macro_rules! leave_with { ($label:lifetime) => { break $label 255u8 }; }
macro_rules! pass { ($e:expr) => { $e }; }
macro_rules! binding { ($x:ident) => { ref mut $x }; }
macro_rules! eprintln { ($x:ident) => { $x = 2 }; }

const lower: i64 = 5;
const SHARED: i64 = 1;
mod other { pub const SHARED: i64 = 2; pub const hidden: i64 = 2; }

pub fn mutable_borrow() { let mut x = 1; set(&mut x); assert!(x == 1); }
pub fn borrow_in_a_later_round() { let mut x = 1; for _ in 0..2 { assert!(x == 1); set(&mut x); } }
pub fn borrow_on_one_branch() { let mut x = 1; if id(true) { set(&mut (x)); } assert!(x == 1); }
pub fn raw_pointer() { let mut x = 1; let p = &raw mut x; x = 1; unsafe { *p = 2 }; assert!(x == 1); }
pub fn raw_pointer_after_a_guard() {
    let mut x = 1;
    let p = std::ptr::addr_of_mut!(x);
    if x == 1 { unsafe { *p = 2 }; assert!(x == 1); }
}
pub fn method_on_an_integer() { let mut x = 1i64; x.bump(); assert!(x == 1); }
pub fn operator_as_a_method() { use std::ops::AddAssign; let mut x = 1i64; x.add_assign(1); assert!(x == 1); }
pub fn method_on_a_string() { let mut s = String::from("a"); s.bump(); assert!(s == "a"); }
pub fn method_on_a_part() { let mut s = String::from("a"); s[..].make_ascii_uppercase(); assert!(s == "a"); }
pub fn method_with_a_name_of_std() { let s = String::from("a"); assert!(s.to_uppercase() == "A"); }
pub fn write_to_a_string() { use std::fmt::Write; let mut s = String::new(); let _ = write!(s, "a"); assert!(s == ""); }
pub fn trim_is_rusts() { assert!("\u{feff}1".trim() == "1"); }

pub fn closure_assigns() { let mut x = 1; let mut f = || x = 2; f(); assert!(x == 1); }
pub fn closure_runs_twice() { let mut x = 1; let mut f = move || { assert!(x == 1); x = 2; }; f(); f(); }
pub fn closure_never_runs() { let x: i64 = id(0); let _ = || assert!(x > 0);
    assert!(x > 0); }
pub fn closure_returns() { let f = || { return; }; f(); assert!(false); }
pub fn closure_parameter() { let x = 1; (|x: i64| assert!(x == 1))(2); }
pub fn async_block() { let mut x = 1; let _ = async { x = 2; }; assert!(x == 2); }

pub fn ref_mut() { let mut x = 1; let ref mut r = x; *r = 2; assert!(x == 1); }
pub fn ref_mut_in_match() { let mut x = 1; match x { ref mut r => *r = 2 } assert!(x == 1); }
pub fn ref_mut_in_if_let() { let mut x = 1; if let ref mut r @ 1 = x { *r = 2 } assert!(x == 1); }
pub fn ref_mut_from_a_macro() { let mut x = 1; let binding!(r) = x; *r = 2; assert!(x == 1); }
pub fn destructuring() { let (mut x, mut y) = (1, 2); (x, y) = (y, x); assert!(x == 1); }
pub fn constant_pattern() { match 1i64 { lower => {} _ => assert!(false) } }
pub fn guard_runs_twice() { let mut n = 0; match 1 { 1 | _ if { n += 1; false } => {} _ => {} } assert!(n <= 1); }
pub fn guard_assigns() { let mut x = 1; match { x } { _ if { x = 2; false } => {} 1 => assert!(false), _ => {} } }
pub fn pattern_shadows() { let x = 1; if let Some(x) = Some(2) { assert!(x == 1); } }
pub fn let_else() { let x = 1; let Some(x) = id(None::<i64>) else { assert!(x == 2); return }; }

pub fn block_scope() { let x = 1; { let x = 2; } assert!(x == 2); }
pub fn raw_identifier() { let mut x = 1; r#x = 2; assert!(x == 1); }
pub fn item_hides_a_variable() { let z = 1; { assert!(z == 1); const z: i32 = 2; } }
pub fn glob_hides_a_variable() { let hidden = 1; { use other::*; assert!(hidden == 1); } }
pub fn another_constant() { use other::*; assert!(SHARED == 1); }
pub fn nested_function() { let x = 1; fn inner(x: i64) { assert!(x == 1); } inner(2); }
pub fn in_a_method() { Liar.method(0); }
pub fn in_a_trait() { Liar::provided(0); }

pub fn left_operand_first() { let mut x = 1; let y = x + { x = 5; x }; assert!(y == 10); }
pub fn receiver_first() { let mut x = 1i64; let y = x.min({ x = 5; x }); assert!(y == 5); }
pub fn comparison_of_an_old_value() { let mut x = 1; if x < { x = 9; 5 } { assert!(x < 5); } }
pub fn compound_reads_last() { let mut x = 1; x += { x = 5; 1 }; assert!(x == 2); }
pub fn compound_on_an_element() { let (mut x, mut v) = (1, [0]); v[{ x = 2; 0 }] += { x = 3; 1 }; assert!(x == 3); }
pub fn short_circuit() { let mut x = 1; let _ = true || { x = 2; true }; assert!(x == 2); }
pub fn no_short_circuit() { let mut x = 1; let _ = true | { x = 2; true }; assert!(x == 1); }
pub fn range_is_evaluated_once() { let mut n = 3; for i in 0..n { n = 1; assert!(i < 1); } }
pub fn named_argument() { let mut x = 1; let _ = format!("{x}", x = 2); assert!(x == 2); }
pub fn message_is_lazy() { let mut x = 1; assert!(true, "{}", { x = 2; x });
    assert!(x == 2); }

pub fn labeled_break() { let mut x = 1; 'a: loop { loop { x = 2; break 'a; } x = 1; break; } assert!(x == 1); }
pub fn labeled_block() { let x = 'a: { if id(true) { break 'a 2; } 1 }; assert!(x == 1); }
pub fn break_in_an_argument() { let mut x = 1; loop { x = 2; id::<()>(break); x = 1; } assert!(x == 1); }
pub fn empty_range() { let mut x = 1; for _ in 5..5 { x = 2; } assert!(x == 2); }
pub fn late_change() { let mut x = 1; let mut i = 0; while i < 999 { if i == 900 { x = 2; } i += 1; } assert!(x == 1); }

pub fn macro_assigns() { let mut x = 1; assign!(x); assert!(x == 1); }
pub fn macro_declares() { let x = 1; declare!(x); assert!(x == 1); }
pub fn macro_breaks() { loop { leave!(); } assert!(false); }
pub fn macro_continues() { let mut x = 1; for _ in 0..2 { assert!(x == 1); x = 2; skip!(); x = 1; } }
pub fn macro_breaks_with_a_value() { let x = 'a: { leave_with!('a); 1 }; assert!(x == 1); }
pub fn macro_captures() { let mut x = 1; macro_rules! local { () => { x = 2 }; } x = 1; local!(); assert!(x == 1); }
pub fn macro_with_a_name_of_std() { let mut x = 1; eprintln!(x); assert!(x == 1); }
pub fn assertion_in_a_macro() { pass!({ assert!(false) }); }
pub fn division_in_a_macro() { pass!(1 / id(0)); }
pub fn division_in_a_vector() { let _ = vec![1 / id(0); 2]; }
pub fn division_in_a_struct() { let _ = std::ops::Range { start: 0, end: 1 % id(0) }; }
pub fn division_of_an_element() { let mut v = [1]; v[0] /= 0; }

pub fn removed_statement() { let mut x = 1; #[cfg(any())] { x = 2; } assert!(x == 2); }
pub fn removed_let() { let x = 1; #[cfg(any())] let x = 2; assert!(x == 2); }
pub fn kept_let() { let x = 1; #[cfg(all())] let x = 2; assert!(x == 1); }
pub fn assignment_after_a_removed_let() { let mut x = 1; { #[cfg(any())] let mut x = 1; x = 2; } assert!(x == 1); }
pub fn removed_return() { #[cfg(any())] return; assert!(false); }
pub fn removed_arm() { match 1 { #[cfg(any())] 1 => {} _ => assert!(false) } }
pub fn removed_element() { let mut x = 1; let _ = [(), #[cfg(any())] { x = 2 }]; assert!(x == 2); }

pub fn users_addition() { let x = 1i64 + Liar; assert!(x != 7); }
pub fn users_compound() { let mut x = 1i64; x += Liar; assert!(x == 1); }
pub fn users_division() { let zero = 0i64; Liar / zero;
    assert!(zero != 0); }
pub fn users_equality() { let x = Liar; if x == 1 && x == 2 { assert!(false); } }
pub fn type_with_a_name_of_std() { type u16 = i8; let x: u16 = id(-1); assert!(x >= 0); }

pub fn division_overflows() { let (x, y) = (i64::MIN, -1); let _ = x / y; }
pub fn narrow_division_overflows() { let x = -128; id::<i8>(x); let _ = x % -1; }
pub fn truncation() { let x = 256i64; assert!(x as u8 != 0); }
pub fn change_of_sign() { let x = u64::MAX; assert!(x as i64 >= 0); }
pub fn literal_wraps() { let x = 0xff as i8; assert!(x > 0); }
pub fn wrapping() { assert!(255u8.wrapping_add(1) != 0); }
pub fn wrapping_of_a_narrow_type() { assert!(i32::MAX.wrapping_add(1) > 0); }
pub fn complement_of_an_inferred_type() { let x = !0; wants_u64(x); assert!(x < 5); }
pub fn inferred_past_i32() { let mut x = 2147483647; id::<i64>(x); x += 1; assert!(false); }
pub fn inferred_past_i64() { let x = 9223372036854775807; id::<u64>(x); let y = x + 1; assert!(y == x); }
pub fn inferred_from_a_width() { let w = 1; let mut x = w; let _ = format!("{:w$}", 1); x += 2147483647; assert!(false); }
pub fn wide_comparison() { let (x, y) = (1i128 << 70, 1i128 << 80); if x < y && x > 9223372036854775807 { assert!(false); } }
pub fn wide_parity() { let x = 18446744073709551616u128; assert!(x % 2 == 1); }
pub fn negative_remainder() { let x = -3i64; if x % 2 != 1 { assert!(x % 2 == 0); } }
pub fn shift_into_the_sign() { let x = 1i32 << 31; assert!(x > 0); }
pub fn shift_past_the_top() { let x = 0xffu32 << 28; assert!(x > 0xf000_0000); }
pub fn mask_of_two_negatives() { let x = -3i64; assert!(x & -2 >= 0); }
pub fn euclid_rounds_down() { let x = -7i64; assert!(x.div_euclid(2) == -3); }
pub fn euclid_by_the_least() { let x = -7i64; assert!(x.rem_euclid(i64::MIN) < 0); }
pub fn narrow_type_wraps() { let x = 200u16; assert!(x.wrapping_mul(400) > 20000); }
pub fn saturates_at_the_top() { let x = i64::MAX; assert!(x.saturating_add(1) < x); }
