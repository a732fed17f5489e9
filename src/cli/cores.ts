import { availableParallelism } from 'node:os';
import {
  isMainThread,
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  workerData,
  type MessagePort,
} from 'node:worker_threads';
import { scout, type Brief, type Cores, type Report } from '../core/search/auto/scout.ts';
import { finish } from '../core/support/task.ts';

/** Each thread loads this very module, so it must be imported on demand and stay a file of its own in the build. */
export function openCores(): Cores {
  const threads: Worker[] = [];
  return {
    count: availableParallelism() - 1,
    send(brief) {
      const { port1, port2 } = new MessageChannel();
      const thread = new Worker(new URL(import.meta.url), {
        workerData: { brief, port: port2 },
        transferList: [port2],
      });
      thread.on('error', ({ message }: Error) =>
        process.stderr.write(`warning: a search on another core ended early: ${message}\n`),
      );
      thread.unref();
      threads.push(thread);
      return () => receiveMessageOnPort(port1)?.message as Report | undefined;
    },
    close() {
      for (const thread of threads.splice(0)) void thread.terminate();
    },
  };
}

const job = isMainThread ? undefined : (workerData as { brief?: Brief; port: MessagePort } | undefined);
if (job?.brief) finish(scout(job.brief, (report) => job.port.postMessage(report)));
