/** Copies `count` bytes, reversing each run of `width`: 2, 4 or 8. The two may be the same memory. */
export function copySwapped(
  source: DataView,
  target: DataView,
  count: number,
  width: number,
): void {
  if (width === 2) {
    for (let at = 0; at < count; at += 2) target.setInt16(at, source.getInt16(at, false), true);
  } else if (width === 4) {
    for (let at = 0; at < count; at += 4) target.setInt32(at, source.getInt32(at, false), true);
  } else {
    for (let at = 0; at < count; at += 8) {
      const first = source.getInt32(at, false);
      target.setInt32(at, source.getInt32(at + 4, false), true);
      target.setInt32(at + 4, first, true);
    }
  }
}
