import { spawnSync } from 'node:child_process';
import type { Pair, Signature, Term } from '../core/terms/term.ts';

export const MAUDE_FLAGS = ['-no-banner', '-no-wrap', '-no-advise', '-batch'];

export const hasMaude = spawnSync('maude', ['--version']).status === 0;

const NAMES: Record<string, string> = { '+': 'plus', '*': 'times' };

export function maudeTerm({ name, args, isVariable }: Term): string {
  if (isVariable) return `${name.toUpperCase()}:T`;
  return (NAMES[name] ?? name) + (args.length > 0 ? `(${args.map(maudeTerm).join(', ')})` : '');
}

/** A module with these rules, and then some commands. */
export function maudeScript(
  signature: Signature,
  rules: readonly Pair[],
  commands: readonly string[],
): string {
  return [
    'fmod M is sort T .',
    ...Array.from(
      signature,
      ([name, arity]) =>
        `op ${NAMES[name] ?? name} : ${'T '.repeat(arity)}-> T ${signature.ac?.has(name) ? '[assoc comm]' : ''} .`,
    ),
    ...rules.map(({ left, right }) => `eq ${maudeTerm(left)} = ${maudeTerm(right)} .`),
    'endfm',
    ...commands.map((command) => `${command} .`),
    'quit\n',
  ].join('\n');
}

/** The output of each command. */
export function askMaude(
  signature: Signature,
  rules: readonly Pair[],
  commands: readonly string[],
): string[] {
  const { stdout } = spawnSync('maude', MAUDE_FLAGS, {
    input: maudeScript(signature, rules, commands),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return stdout.split(/^=+$/m).slice(1);
}
