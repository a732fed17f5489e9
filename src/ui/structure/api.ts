import { remote } from '../common/worker.ts';

export const structure =
  remote<typeof import('../../worker/features/structure/structure.calls.ts')>('structure');
