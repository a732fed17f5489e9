import { scout, type Brief } from '../../core/search/auto/scout.ts';
import { finish } from '../../core/support/task.ts';

addEventListener('message', ({ data }: MessageEvent<Brief>) =>
  finish(scout(data, (report) => postMessage(report))),
);
