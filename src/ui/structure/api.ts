import { remote } from '../common/worker.ts';

export const structure = remote<typeof import('../../worker/api/structure.ts')>('structure');
