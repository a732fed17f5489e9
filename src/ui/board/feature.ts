import type { Feature } from '../common/feature.ts';
import { BOARD_COMMANDS } from './commands.ts';

export default { topic: 'Inferences', commands: BOARD_COMMANDS } satisfies Feature;
