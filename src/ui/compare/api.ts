import { remote } from '../common/worker.ts';

export const comparing = remote<typeof import('../../worker/features/compare/compare.calls.ts')>('compare');
