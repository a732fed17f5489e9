import { remote } from '../common/worker.ts';

export const properties =
  remote<typeof import('../../worker/features/properties/properties.calls.ts')>('properties');
