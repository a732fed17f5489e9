import TinyQueue from 'tinyqueue';
import { grown } from '../../support/arrays.ts';

const FIELDS = 4;

interface Bucket {
  readonly key: number;
  jobs: Int32Array;
  taken: number;
  added: number;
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
    const bucket = this.buckets.get(key) ?? this.open(key);
    const at = bucket.added;
    bucket.added += FIELDS;
    const jobs = (bucket.jobs = grown(bucket.jobs, bucket.added));
    jobs[at] = kind;
    jobs[at + 1] = a;
    jobs[at + 2] = b;
    jobs[at + 3] = c;
    this.size++;
  }

  take(): void {
    const bucket = this.heap.peek()!;
    for (let i = 0; i < FIELDS; i++) this.job[i] = bucket.jobs[bucket.taken++];
    this.key = bucket.key;
    this.size--;
    if (bucket.taken < bucket.added) return;
    this.heap.pop();
    this.buckets.delete(bucket.key);
  }

  private open(key: number): Bucket {
    const bucket = { key, jobs: new Int32Array(4 * FIELDS), taken: 0, added: 0 };
    this.buckets.set(key, bucket);
    this.heap.push(bucket);
    return bucket;
  }
}
