import TinyQueue from 'tinyqueue';
import { IntList } from '../../support/arrays.ts';

const FIELDS = 4;

class Bucket extends IntList {
  taken = 0;

  constructor(readonly key: number) {
    super();
  }
}

/** Jobs of four integers each: the least key first, and within a key the oldest. */
export class Agenda {
  size = 0;
  /** The job that `take` took last, and its key. */
  readonly job = new Int32Array(FIELDS);
  key = 0;
  private readonly buckets = new Map<number, Bucket>();
  private readonly heap = new TinyQueue<Bucket>([], (a, b) => a.key - b.key);

  add(key: number, kind: number, a: number, b: number, c: number): void {
    let bucket = this.buckets.get(key);
    if (!bucket) {
      bucket = new Bucket(key);
      this.buckets.set(key, bucket);
      this.heap.push(bucket);
    }
    bucket.push(kind);
    bucket.push(a);
    bucket.push(b);
    bucket.push(c);
    this.size++;
  }

  take(): void {
    const bucket = this.heap.peek()!;
    for (let i = 0; i < FIELDS; i++) this.job[i] = bucket.items[bucket.taken++];
    this.key = bucket.key;
    this.size--;
    if (bucket.taken < bucket.length) return;
    this.heap.pop();
    this.buckets.delete(bucket.key);
  }
}
