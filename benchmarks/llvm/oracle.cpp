// Answers with LLVM's own transfer functions at 8 bits.
//
// A question is a line: the operation, then zeros, ones, lo and hi of each argument. Its answer is
// a line of 256 digits, with a 1 for each byte that both KnownBits and ConstantRange allow.
#include <iostream>
#include <map>
#include <string>

#include "llvm/IR/ConstantRange.h"
#include "llvm/Support/KnownBits.h"

using llvm::APInt;
using llvm::ConstantRange;
using llvm::KnownBits;

struct Product {
  KnownBits bits;
  ConstantRange range;
};

static Product readProduct() {
  unsigned zeros, ones, lo, hi;
  std::cin >> zeros >> ones >> lo >> hi;
  KnownBits bits(8);
  bits.Zero = zeros;
  bits.One = ones;
  return {bits, ConstantRange::getNonEmpty(APInt(8, lo), APInt(8, (hi + 1) % 256))};
}

#define ENTRY(name, onBits, onRanges)                                \
  {                                                                  \
    name, [](const Product &left, const Product &right) -> Product { \
      const KnownBits &x = left.bits, &y = right.bits;               \
      return {onBits, left.range.onRanges(right.range)};             \
    }                                                                \
  }

static const std::map<std::string, Product (*)(const Product &, const Product &)> transfer = {
    ENTRY("add", KnownBits::add(x, y), add),
    ENTRY("sub", KnownBits::sub(x, y), sub),
    ENTRY("mul", KnownBits::mul(x, y), multiply),
    ENTRY("and", x & y, binaryAnd),
    ENTRY("or", x | y, binaryOr),
    ENTRY("xor", x ^ y, binaryXor),
    ENTRY("shl", KnownBits::shl(x, y), shl),
    ENTRY("lshr", KnownBits::lshr(x, y), lshr),
    ENTRY("udiv", KnownBits::udiv(x, y), udiv),
    ENTRY("urem", KnownBits::urem(x, y), urem),
    ENTRY("umin", KnownBits::umin(x, y), umin),
    ENTRY("umax", KnownBits::umax(x, y), umax),
    ENTRY("uadd_sat", KnownBits::uadd_sat(x, y), uadd_sat),
    ENTRY("usub_sat", KnownBits::usub_sat(x, y), usub_sat),
};

int main() {
  for (std::string name; std::cin >> name;) {
    const Product left = readProduct();
    const Product right = readProduct();
    const Product answer = transfer.at(name)(left, right);
    std::string digits;
    for (unsigned n = 0; n < 256; ++n) {
      const APInt byte(8, n);
      const bool hasBits = !byte.intersects(answer.bits.Zero) && answer.bits.One.isSubsetOf(byte);
      digits += hasBits && answer.range.contains(byte) ? '1' : '0';
    }
    std::cout << digits << std::endl;
  }
}
