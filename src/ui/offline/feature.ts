import type { Feature } from '../common/feature.ts';
import { UpdateNotice } from './UpdateNotice.tsx';

export default { Background: UpdateNotice } satisfies Feature;
