/** An array that grows on demand. It starts small, since a search for an order starts many engines. */
export function scratch(): Int32Array {
  return new Int32Array(16);
}

export const NONE: Int32Array = new Int32Array(0);
