import type { Feature } from '../common/feature.ts';
import { HISTORY_COMMANDS } from './commands.ts';

export default { topic: 'The run', commands: HISTORY_COMMANDS } satisfies Feature;
