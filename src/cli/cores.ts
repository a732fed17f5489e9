import { availableParallelism } from 'node:os';
import {
  isMainThread,
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads';
import { runOnCore, type CoreRequest, type Cores, type CoreReport } from '../core/search/auto/cores.ts';
import { finish } from '../core/support/task.ts';

/** Each thread loads this very module, so it must be imported on demand and stay a file of its own in the build. */
export function openCores(): Cores {
  const threads: Worker[] = [];
  return {
    count: availableParallelism() - 1,
    send(request) {
      const { port1, port2 } = new MessageChannel();
      const thread = new Worker(new URL(import.meta.url), {
        workerData: { request, port: port2 },
        transferList: [port2],
      });
      thread.on('error', ({ message }: Error) =>
        process.stderr.write(`warning: a search on another core ended early: ${message}\n`),
      );
      thread.unref();
      threads.push(thread);
      return () => receiveMessageOnPort(port1)?.message as CoreReport | undefined;
    },
    close() {
      for (const thread of threads.splice(0)) void thread.terminate();
    },
  };
}

const job = isMainThread
  ? undefined
  : (workerData as { request?: CoreRequest; port: MessagePort } | undefined);
if (job?.request) finish(runOnCore(job.request, (report) => job.port.postMessage(report)));
