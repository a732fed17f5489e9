import { useState } from 'react';

/** State that falls back to `initial` whenever `reset` changes. */
export function useStateUntil<T>(reset: unknown, initial: T): [T, (value: T) => void] {
  const [last, set] = useState({ reset, value: initial });
  return [last.reset === reset ? last.value : initial, (value) => set({ reset, value })];
}
