import { useState } from 'react';

/** Lines of text that survive a reload. Each key is stored alone, so tabs do not overwrite each other's exercises. */
export function useKept(
  key: string,
): [lines: readonly string[], set: (lines: readonly string[]) => void, kept: boolean] {
  const [lines, setLines] = useState(() => stored(key));
  const [kept, setKept] = useState(true);
  function set(next: readonly string[]): void {
    setLines(next);
    try {
      localStorage.setItem(key, JSON.stringify(next));
      setKept(true);
    } catch {
      setKept(false);
    }
  }
  return [lines, set, kept];
}

function stored(key: string): readonly string[] {
  try {
    return (JSON.parse(localStorage.getItem(key) ?? '[]') as unknown[]).map((line) =>
      typeof line === 'string' ? line : '',
    );
  } catch {
    return [];
  }
}
