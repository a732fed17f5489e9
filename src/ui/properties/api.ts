import { remote } from '../common/worker.ts';

export const properties = remote<typeof import('../../worker/api/properties.ts')>('properties');
