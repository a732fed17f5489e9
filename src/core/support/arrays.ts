export const EMPTY: Int32Array = new Int32Array(0);

/** An array to be `grown` on demand. It starts small, since a search for an order starts many engines. */
export function scratch(): Int32Array {
  return new Int32Array(16);
}

/** The array itself if it has that length, else a copy with room to spare. */
export function grown<T extends Int32Array | Uint16Array>(array: T, length: number): T {
  return length <= array.length ? array : enlarged(array, length);
}

/** Kept apart so that it is not compiled into every hot loop. */
function enlarged<T extends Int32Array | Uint16Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** A growing list of integers. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = enlarged(this.items, this.length + 1);
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }
}
