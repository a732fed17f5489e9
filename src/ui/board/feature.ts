import type { Feature } from '../common/feature.ts';
import { BOARD_COMMANDS } from './commands.ts';

export default { commands: BOARD_COMMANDS } satisfies Feature;
