import { equal, mix, type Term } from './term.ts';

/** A map whose keys are terms up to equality. */
export class TermMap<V> {
  private readonly buckets = new Map<number, [Term, V][]>();
  size = 0;

  get(term: Term): V | undefined {
    return this.entry(term)?.[1];
  }

  has(term: Term): boolean {
    return this.entry(term) !== undefined;
  }

  set(term: Term, value: V): void {
    const entry = this.entry(term);
    if (entry) {
      entry[1] = value;
      return;
    }
    const bucket = this.buckets.get(keyOf(term));
    if (bucket) bucket.push([term, value]);
    else this.buckets.set(keyOf(term), [[term, value]]);
    this.size++;
  }

  private entry(term: Term): [Term, V] | undefined {
    return this.buckets.get(keyOf(term))?.find(([key]) => equal(key, term));
  }
}

function keyOf({ shape, size }: Term): number {
  return mix(shape, size);
}
