import * as v from 'valibot';
import { buildOrder } from '../../kernel/order.ts';
import { Refusal } from '../../kernel/refusal.ts';
import type { RunNode } from '../../kernel/run.ts';
import type { Setting } from '../../kernel/setting.ts';
import { InadmissibleOrder } from '../../orders/inadmissible.ts';
import { LimitError } from '../../support/limit.ts';
import type { Task } from '../../support/task.ts';
import { wordRefusal } from '../../wording/kernel/refusal.ts';
import { counted } from '../../wording/message.ts';
import { wordOrderFault } from '../../wording/orders/fault.ts';
import { messageText } from '../print/print.ts';
import { readProblem } from '../read.ts';
import { calculusMismatch } from '../syntax/ac.ts';
import { errorAt, InputError } from '../syntax/input-error.ts';
import { OrderTextError, readOrder } from '../syntax/order-text.ts';
import type { Problem } from '../syntax/problem.ts';
import { Damage, parseStored } from './damage.ts';
import { type Attempt, type RunDocument, startAttempt } from './document.ts';
import { parseRunJson, placeOfStructure } from './json-text.ts';
import { readLimit } from './limit.ts';
import { ProofSchema } from './proof.ts';
import {
  FileSchema,
  FORMAT,
  InferenceSchema,
  PlacementSchema,
  type StoredAttempt,
  type StoredSetting,
  VERSION,
} from './schema.ts';
import { readStructure } from './structure.ts';
import type { Moment, Viewpoint } from './viewpoint.ts';

/** The first entry of a run file that the kernel does not accept. */
export interface BadStep {
  /** Its place in `steps`, from 1. */
  readonly step: number;
  /** A sentence that names the step and says what is wrong. */
  readonly message: string;
}

/** If there is a bad step, the document holds everything before it. */
export interface LoadedRun {
  readonly document: RunDocument;
  readonly version: number;
  readonly bad?: BadStep;
  /** The view that a link opens on. */
  readonly viewpoint?: Viewpoint;
}

/** Replays a run file through the kernel. Throws an `InputError` if not even its start can be read. */
export function* readRunFile(text: string): Task<LoadedRun> {
  const { value, brokenAt } = parseRunJson(text.replace(/^\ufeff/, ''));
  const { format, version } = (value ?? {}) as { format?: unknown; version?: unknown };
  if (format !== FORMAT) throw errorAt(`This is not a run file: it lacks "format": "${FORMAT}".`);
  if (typeof version === 'number' && version > VERSION)
    throw errorAt(
      `This run file has format version ${version}, from a newer Valley. This one reads up to version ${VERSION}: update it to open the file.`,
    );
  let place: [line?: number, column?: number] = [];
  try {
    if (version !== 1 && version !== VERSION) throw new Damage('It has no valid format version.');
    const file = parseStored(FileSchema, value);
    // The text of version 1 is all that it has. From version 2 on, the text is only shown.
    const problemOf = ({ problem, structure }: StoredAttempt, index?: number): Problem => {
      if (version === 1) return readProblem(problem, { legacy: true }).problem;
      try {
        return readStructure(structure, index === undefined ? 'structure' : `earlier.${index}.structure`);
      } catch (error) {
        place = placeOfStructure(text, index);
        throw error;
      }
    };
    const { attempt: current, bad: badHere } = yield* replay(
      file,
      problemOf(file),
      '',
      brokenAt !== undefined,
    );
    let bad = badHere;
    if (brokenAt !== undefined) {
      const step = file.steps.length + 1;
      bad ??= { step, message: `Step ${step}, on line ${brokenAt}, is cut off or garbled.` };
    }
    const earlier: Attempt[] = [];
    for (const [i, stored] of file.earlier.entries()) {
      const replayed = yield* replay(stored, problemOf(stored, i), ` of earlier run ${i + 1}`);
      earlier.push(replayed.attempt);
      bad ??= replayed.bad;
    }
    return {
      document: { title: file.title ?? 'Untitled', current, earlier },
      version,
      bad,
      viewpoint: file.viewpoint,
    };
  } catch (error) {
    throw errorAt(`This run file is damaged. ${describe(error)}`, ...place);
  }
}

function* replay(
  stored: StoredAttempt,
  problem: Problem,
  where: string,
  isCutOff = false,
): Task<{ attempt: Attempt; bad?: BadStep }> {
  const attempt = startAttempt(stored.problem, problem, settingFrom(stored.setting, problem));
  const { run } = attempt;
  const nodes = [run.root];
  const notes = stored.notes.toSorted(([a], [b]) => a - b).map(([node, note]) => ({ node, note }));
  const moments: Moment[] = [...notes, ...stored.moments];
  const limits: NonNullable<Attempt['limits']>[number][] = [];
  const noted = (): Attempt => ({
    ...attempt,
    limits,
    draft: stored.draft,
    moments: moments.flatMap((moment) =>
      nodes[moment.node] ? { ...moment, node: nodes[moment.node].id } : [],
    ),
  });
  for (const entry of stored.steps) {
    const step = nodes.length;
    try {
      nodes.push(replayEntry(attempt, entry, nodes));
    } catch (error) {
      run.goTo(nodes.at(-1)!);
      return {
        attempt: noted(),
        bad: { step, message: `Step ${step}${where} is not valid. ${describe(error)}` },
      };
    }
    if (step % 64 === 0) yield;
  }
  run.goTo(nodes[stored.head ?? -1] ?? nodes.at(-1)!);
  for (const entry of stored.limits)
    try {
      const proved = yield* readLimit(entry, attempt, nodes);
      if (proved) limits.push(proved);
    } catch (error) {
      const message = `The proof of the limit${where} is not valid. ${describe(error)}`;
      return { attempt: noted(), bad: { step: nodes.length, message } };
    }
  const lost = [stored.head ?? 0, ...moments.map(({ node }) => node)].find((at) => !nodes[at]);
  if (lost === undefined || isCutOff) return { attempt: noted() };
  const message = `${lost === stored.head ? 'The head' : 'A note'}${where} is at step ${lost}, but the run has only ${counted(stored.steps.length, 'step')}.`;
  return { attempt: noted(), bad: { step: nodes.length, message } };
}

function replayEntry(
  { run, problem, continued }: Attempt,
  entry: unknown,
  nodes: readonly RunNode[],
): RunNode {
  const placement = parseStored(PlacementSchema, entry);
  const parent = nodes[placement.parent ?? nodes.length - 1];
  if (!parent) throw new Damage(`It follows step ${placement.parent}, which does not come before it.`);
  if (parent !== run.head) run.goTo(parent);
  const setting = placement.setting && settingFrom(placement.setting, problem);
  const outcome =
    setting && placement.rule === undefined
      ? run.change(setting)
      : run.apply(parseStored(InferenceSchema, entry), setting);
  if (outcome instanceof Refusal)
    throw new Damage(messageText(wordRefusal(outcome).reason, problem.notation));
  if (placement.continued) continued.add(run.head);
  return run.head;
}

function settingFrom(stored: StoredSetting, { signature, notation }: Problem): Setting {
  const named = readOrder(stored.order);
  const spec =
    named.kind === 'auto' && named.family === 'termination'
      ? { kind: named.family, ...parseStored(v.object({ proof: ProofSchema }), stored) }
      : named;
  const autoOrder = stored.autoOrder === undefined ? undefined : readOrder(stored.autoOrder);
  if (spec.kind === 'auto' || (autoOrder && autoOrder.kind !== 'auto'))
    throw new Damage('Its order is not a definite one.');
  const mismatch = calculusMismatch(stored.calculus, signature);
  if (mismatch) throw new Damage(mismatch);
  try {
    return {
      calculus: stored.calculus,
      order: buildOrder(spec, signature),
      autoOrder,
      autoCalculus: stored.autoCalculus,
    };
  } catch (error) {
    if (!(error instanceof InadmissibleOrder)) throw error;
    throw new Damage(`In its order: ${messageText(wordOrderFault(error), notation)}`);
  }
}

/** A sentence on bad content. Any other error is a fault of ours, and is thrown on. */
function describe(error: unknown): string {
  if (error instanceof Damage) return error.message;
  if (error instanceof InputError)
    return `In its problem, at line ${error.line}, column ${error.column}: ${error.message}`;
  if (error instanceof OrderTextError) return `In its order: ${error.message}`;
  if (error instanceof LimitError) return `It cannot be checked: ${error.message}.`;
  throw error;
}
