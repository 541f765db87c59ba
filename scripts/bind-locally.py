"""Makes 64-bit ELF libraries prefer their own symbols, as linking with -Bsymbolic would.

The Z3 in PyPI's wheel defines a few functions of the C++ library itself, and so does the LLVM that
rustc loads. Inside rustc, Z3 would call LLVM's copies on the system's objects, and crash.
"""

import struct
import sys
from pathlib import Path

PT_DYNAMIC, DT_NULL, DT_SYMBOLIC = 2, 0, 16
ENTRY = struct.Struct("=qQ")


def dynamic_entries(image):
    """The offset of each entry of the dynamic section."""
    (headers,) = struct.unpack_from("=Q", image, 32)
    size, count = struct.unpack_from("=HH", image, 54)
    for index in range(count):
        kind, _, start, _, _, length = struct.unpack_from("=IIQQQQ", image, headers + index * size)
        if kind == PT_DYNAMIC:
            return range(start, start + length, ENTRY.size)
    return range(0)


def bind_locally(path):
    image = bytearray(path.read_bytes())
    if not image.startswith(b"\x7fELF\x02"):
        sys.exit(f"{path} is not a 64-bit ELF file")
    entries = dynamic_entries(image)
    tags = [ENTRY.unpack_from(image, entry)[0] for entry in entries]
    if DT_SYMBOLIC in tags:
        return
    # Linkers leave spare entries at the end. One must stay to mark it.
    if tags.count(DT_NULL) < 2:
        sys.exit(f"{path} has no spare entry in its dynamic section")
    ENTRY.pack_into(image, entries[tags.index(DT_NULL)], DT_SYMBOLIC, 0)
    path.write_bytes(image)


for name in sys.argv[1:]:
    bind_locally(Path(name))
