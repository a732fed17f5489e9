import type { Cores, CoreReport } from '../../core/search/auto/cores.ts';

/** Workers of this worker's own, where the browser has them. */
export function openWorkerCores(): Cores {
  const workers: Worker[] = [];
  return {
    count: typeof Worker === 'undefined' ? 0 : navigator.hardwareConcurrency - 1,
    send(request) {
      const worker = new Worker(new URL('./portfolio.ts', import.meta.url), { type: 'module' });
      const reports: CoreReport[] = [];
      worker.addEventListener('message', ({ data }: MessageEvent<CoreReport>) => reports.push(data));
      worker.addEventListener('error', () => reports.push({ standings: [], done: true }));
      worker.postMessage(request);
      workers.push(worker);
      return () => reports.shift();
    },
    close() {
      for (const worker of workers.splice(0)) worker.terminate();
    },
  };
}
