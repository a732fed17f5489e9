import { remote } from '../common/worker.ts';

export const compare = remote<typeof import('../../worker/features/compare/compare.calls.ts')>('compare');
