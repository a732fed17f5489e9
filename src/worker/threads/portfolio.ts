import { runOnCore, type CoreRequest } from '../../core/search/auto/cores.ts';
import { finish } from '../../core/support/task.ts';

addEventListener('message', ({ data }: MessageEvent<CoreRequest>) =>
  finish(runOnCore(data, (report) => postMessage(report))),
);
