import type { Cores, Report } from '../../core/search/auto/scout.ts';

/** Workers of this worker's own, where the browser has them. */
export function openCores(): Cores {
  const workers: Worker[] = [];
  return {
    count: typeof Worker === 'undefined' ? 0 : navigator.hardwareConcurrency - 1,
    send(brief) {
      const worker = new Worker(new URL('./scout.ts', import.meta.url), { type: 'module' });
      const reports: Report[] = [];
      worker.addEventListener('message', ({ data }: MessageEvent<Report>) => reports.push(data));
      worker.addEventListener('error', () => reports.push({ standings: [], done: true }));
      worker.postMessage(brief);
      workers.push(worker);
      return () => reports.shift();
    },
    close() {
      for (const worker of workers.splice(0)) worker.terminate();
    },
  };
}
