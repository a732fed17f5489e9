import { remote } from '../../worker/session/protocol.ts';

export const infinite = remote<typeof import('../../worker/features/infinite/infinite.calls.ts')>('infinite');
export const limitCalls = remote<typeof import('../../worker/features/infinite/limit.calls.ts')>('limit');
