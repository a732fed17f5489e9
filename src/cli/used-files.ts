import type { BigIntStats } from 'node:fs';

// The files that the running command has read or written. They are known by identity, so no link or spelling hides one.

const roles = new Map<string, string>();

/** A terminal or `/dev/null` holds nothing that could be lost, and so has none. */
export function identityOf(stats: BigIntStats): string | undefined {
  return stats.isCharacterDevice() ? undefined : `${stats.dev}:${stats.ino}`;
}

/** `role` names the file in a refusal, such as "the input g.eqs". */
export function noteFile(stats: BigIntStats, role: string): void {
  const identity = identityOf(stats);
  if (identity && !roles.has(identity)) roles.set(identity, role);
}

export function roleOf(stats: BigIntStats): string | undefined {
  return roles.get(identityOf(stats) ?? '');
}

export function forgetFiles(): void {
  roles.clear();
}
