import { remote } from '../common/worker.ts';

export const board = remote<typeof import('../../worker/api/board.ts')>('board');
export const orienting = remote<typeof import('../../worker/api/orient.ts')>('orient');
export const simplifying = remote<typeof import('../../worker/api/simplify.ts')>('simplify');
export const deducing = remote<typeof import('../../worker/api/deduce.ts')>('deduce');
export const choosing = remote<typeof import('../../worker/api/choices.ts')>('choices');
export const normalizing = remote<typeof import('../../worker/api/normalize.ts')>('normalize');
export const strategy = remote<typeof import('../../worker/api/strategy.ts')>('strategy');
export const search = remote<typeof import('../../worker/api/search.ts')>('search');
