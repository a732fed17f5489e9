/** The array itself if it has the length, and else a copy with room to spare. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** Small, since a search for an order starts many engines. */
export function scratch(): Int32Array {
  return new Int32Array(16);
}
