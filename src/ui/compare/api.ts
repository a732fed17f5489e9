import { remote } from '../common/worker.ts';

export const compare = remote<typeof import('../../worker/api/compare.ts')>('compare');
