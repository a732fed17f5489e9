import type { Position } from '../../terms/position.ts';
import { app, MAX_TERM_SIZE, variable, type Term } from '../../terms/term.ts';

// Run files spell terms and positions in their own fixed way, so that no change to another syntax can affect them.

const BARE = /^[^\s(),"?]+$/;

/**
 * Prefix syntax in which a variable starts with `?`, and an awkward name is a JSON string: `*(i(?x),"a b")`.
 * A unary symbol that is applied `foldFrom` times or more is written once, with its count: `f 40(a)`.
 */
export function encodeTerm(term: Term, foldFrom = Infinity): string {
  let text = '';
  const stack: (Term | string)[] = [term];
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === 'string') {
      text += next;
      continue;
    }
    text += (next.isVariable ? '?' : '') + (BARE.test(next.name) ? next.name : JSON.stringify(next.name));
    let { args } = next;
    if (foldFrom < Infinity && args.length === 1) {
      let [inner, times] = [args[0], 1];
      for (; inner.name === next.name && inner.args.length === 1; inner = inner.args[0]) times++;
      if (times >= foldFrom) [text, args] = [`${text} ${times}`, [inner]];
    }
    if (args.length > 0) stack.push(')');
    for (let i = args.length - 1; i >= 0; i--) stack.push(args[i], i === 0 ? '(' : ',');
  }
  return text;
}

/** A count lets a short text stand for a large term, so it is read only if there is a `spend` to tell beforehand. */
export function decodeTerm(text: string, spend?: (symbols: number) => void): Term | undefined {
  const head = /(\??)(?:([^\s(),"?]+)|("(?:[^"\\]|\\.)*"))(?: ([1-9]\d*)(?=\())?/y;
  const open: { name: string; args: Term[]; times: number }[] = [];
  for (let at = 0; ;) {
    head.lastIndex = at;
    const found = head.exec(text);
    const name = found && (found[2] ?? unquote(found[3]));
    if (!found || name === null || (found[4] && !spend)) return undefined;
    const times = Number(found[4] ?? 1);
    spend?.(times);
    at = head.lastIndex;
    if (text[at] === '(' && !found[1]) {
      open.push({ name, args: [], times });
      at++;
      continue;
    }
    for (let term = found[1] ? variable(name) : app(name); ;) {
      const parent = open.at(-1);
      if (!parent) return at === text.length ? term : undefined;
      parent.args.push(term);
      const delimiter = text[at++];
      if (delimiter === ',') break;
      if (delimiter !== ')' || (parent.times > 1 && parent.args.length > 1)) return undefined;
      term = app(parent.name, parent.args);
      for (let i = 1; i < parent.times; i++) term = app(parent.name, [term]);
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
