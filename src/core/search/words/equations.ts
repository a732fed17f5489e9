import { mix } from '../../terms/term.ts';
import type { Store } from './store.ts';

interface Spelling {
  readonly length: number;
  at(index: number): number | undefined;
}

/** A hash looks at about this many letters, so that asking after every step stays cheap on long words. */
const SAMPLES = 32;

/** The stored pairs that are equations, found by their sides in either direction. */
export class Equations {
  size = 0;
  private readonly byHash = new Map<number, number[]>();

  constructor(private readonly store: Store) {}

  add(id: number): void {
    const hash = this.hashOf(id);
    const bucket = this.byHash.get(hash);
    if (bucket) bucket.push(id);
    else this.byHash.set(hash, [id]);
    this.size++;
  }

  delete(id: number): void {
    const hash = this.hashOf(id);
    const bucket = this.byHash.get(hash)!;
    if (bucket.length === 1) this.byHash.delete(hash);
    else bucket.splice(bucket.indexOf(id), 1);
    this.size--;
  }

  find(u: Spelling, v: Spelling): number | undefined {
    return this.byHash.get(hash(u) ^ hash(v))?.find((id) => {
      const [left, right] = [this.store.word(2 * id), this.store.word(2 * id + 1)];
      return (same(left, u) && same(right, v)) || (same(left, v) && same(right, u));
    });
  }

  private hashOf(id: number): number {
    return hash(this.store.word(2 * id)) ^ hash(this.store.word(2 * id + 1));
  }
}

function hash(word: Spelling): number {
  const { length } = word;
  let result = mix(0, length);
  const stride = Math.ceil(length / SAMPLES);
  for (let i = 0; i < length; i += stride) result = mix(result, word.at(i)!);
  return result;
}

function same(u: Spelling, v: Spelling): boolean {
  let i = 0;
  while (i < u.length && u.at(i) === v.at(i)) i++;
  return u.length === v.length && i === u.length;
}
