import { useMemo } from 'react';
import { create } from 'zustand';

/** What has been typed since the page was loaded, and whether the browser stored it. */
const useTyped = create<Record<string, { lines: readonly string[]; kept: boolean } | undefined>>(() => ({}));

export const STUDENT = 'valley-student';

/** Lines of text that survive a reload. Each key is stored alone, so tabs do not overwrite each other's exercises. */
export function useKept(key: string): { lines: readonly string[]; kept: boolean } {
  const first = useMemo(() => ({ lines: stored(key), kept: true }), [key]);
  return useTyped((typed) => typed[key]) ?? first;
}

export function keep(key: string, lines: readonly string[]): void {
  let kept = true;
  try {
    localStorage.setItem(key, JSON.stringify(lines));
  } catch {
    kept = false;
  }
  useTyped.setState({ [key]: { lines, kept } });
}

export function stored(key: string): readonly string[] {
  try {
    return (JSON.parse(localStorage.getItem(key) ?? '[]') as unknown[]).map((line) =>
      typeof line === 'string' ? line : '',
    );
  } catch {
    return [];
  }
}
