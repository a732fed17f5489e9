import { withTask } from './exercise.ts';
import { generateComplete } from './generators/complete.ts';
import { generateDecreasing } from './generators/decreasing.ts';
import { Random } from '../../core/terms/random.ts';
import type { Draft } from './generators/draft.ts';
import { generateCompleteModulo, generateUnifyModulo } from './generators/modulo.ts';
import { generateNormalize } from './generators/normalize.ts';
import { generateOrient } from './generators/orient.ts';
import { generatePeaks } from './generators/peaks.ts';
import { generateConfluent, generateTerminates } from './generators/properties.ts';
import { generateUnify } from './generators/unify.ts';
import type { Help, ExerciseKind, Level } from './kinds/task-line.ts';

const GENERATORS: Readonly<Record<ExerciseKind, (random: Random, level: Level) => Draft>> = {
  unify: generateUnify,
  normalize: generateNormalize,
  orient: generateOrient,
  peaks: generatePeaks,
  complete: generateComplete,
  decreasing: generateDecreasing,
  terminates: generateTerminates,
  confluent: generateConfluent,
};

const MODULO_AC: Partial<typeof GENERATORS> = {
  unify: generateUnifyModulo,
  complete: generateCompleteModulo,
};

export const MAX_COPIES = 1000;

/** An exercise file. Law: kind, level and seed give the same exercise in every release. Only `AC_KINDS` can be modulo AC. */
export function generate(
  kind: ExerciseKind,
  level: Level,
  seed: number,
  without: readonly Help[] = [],
  isModulo = false,
): string {
  const id = `${kind}${isModulo ? '-ac' : ''}-${level}-${seed}`;
  const { source, subject = '' } = (isModulo ? MODULO_AC : GENERATORS)[kind]!(new Random(id), level);
  return withTask(source, { kind, subject, id, without });
}
