/** Names for the wildcards of one equation, none of which is taken. */
export function* wildcardNames(taken: { has(name: string): boolean }): Generator<string, never> {
  for (let i = 1; ; i++) if (!taken.has(`w${i}`)) yield `w${i}`;
}
