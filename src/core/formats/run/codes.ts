import type { Position } from '../../terms/position.ts';
import { app, MAX_TERM_SIZE, variable, type Term } from '../../terms/term.ts';

// Run files spell terms and positions in their own fixed way, so that no change to another syntax can affect them.

const BARE = /^[^\s(),"?]+$/;

/** Prefix syntax in which a variable starts with `?`, and an awkward name is a JSON string: `*(i(?x),"a b")`. */
export function encodeTerm(term: Term): string {
  let text = '';
  const stack: (Term | string)[] = [term];
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === 'string') {
      text += next;
      continue;
    }
    text += (next.isVariable ? '?' : '') + (BARE.test(next.name) ? next.name : JSON.stringify(next.name));
    if (next.args.length > 0) stack.push(')');
    for (let i = next.args.length - 1; i >= 0; i--) stack.push(next.args[i], i === 0 ? '(' : ',');
  }
  return text;
}

export function decodeTerm(text: string): Term | undefined {
  const head = /(\??)(?:([^\s(),"?]+)|("(?:[^"\\]|\\.)*"))/y;
  const open: { name: string; args: Term[] }[] = [];
  for (let at = 0; ;) {
    head.lastIndex = at;
    const found = head.exec(text);
    const name = found && (found[2] ?? unquote(found[3]));
    if (!found || name === null) return undefined;
    at = head.lastIndex;
    if (text[at] === '(' && !found[1]) {
      open.push({ name, args: [] });
      at++;
      continue;
    }
    for (let term = found[1] ? variable(name) : app(name); ;) {
      const parent = open.at(-1);
      if (!parent) return at === text.length ? term : undefined;
      parent.args.push(term);
      const delimiter = text[at++];
      if (delimiter === ',') break;
      if (delimiter !== ')') return undefined;
      term = app(parent.name, parent.args);
      open.pop();
    }
  }
}

function unquote(text: string): string | null {
  try {
    return JSON.parse(text) as string;
  } catch {
    return null;
  }
}

/** `2.1.1`, with long repetitions as `1^40`. The root is the empty string. */
export function encodePosition(position: Position): string {
  const parts: string[] = [];
  for (let i = 0; i < position.length;) {
    let end = i + 1;
    while (position[end] === position[i]) end++;
    if (end - i < 3) end = i + 1;
    parts.push(end - i === 1 ? `${position[i]}` : `${position[i]}^${end - i}`);
    i = end;
  }
  return parts.join('.');
}

export function decodePosition(text: string): Position | undefined {
  const position: number[] = [];
  for (const part of text === '' ? [] : text.split('.')) {
    const found = /^([1-9]\d{0,8})(?:\^([1-9]\d*))?$/.exec(part);
    const count = Number(found?.[2] ?? 1);
    if (!found || position.length + count > MAX_TERM_SIZE) return undefined;
    for (let i = 0; i < count; i++) position.push(Number(found[1]));
  }
  return position;
}
