import { remote } from '../common/worker.ts';

export const board = remote<typeof import('../../worker/features/board/board.calls.ts')>('board');
export const orienting = remote<typeof import('../../worker/features/board/orient.calls.ts')>('orient');
export const simplifying = remote<typeof import('../../worker/features/board/simplify.calls.ts')>('simplify');
export const deductions = remote<typeof import('../../worker/features/board/deduce.calls.ts')>('deduce');
export const choosing = remote<typeof import('../../worker/features/board/choices.calls.ts')>('choices');
export const normalizing =
  remote<typeof import('../../worker/features/board/normalize.calls.ts')>('normalize');
export const strategy = remote<typeof import('../../worker/features/board/strategy.calls.ts')>('strategy');
export const search = remote<typeof import('../../worker/features/board/search.calls.ts')>('search');
