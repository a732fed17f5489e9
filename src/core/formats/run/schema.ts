import * as v from 'valibot';
import { CALCULI } from '../../kernel/calculus.ts';
import { BY_AC } from '../../rewriting/item.ts';
import { decodePosition, decodeTerm } from './codes.ts';
import { MomentSchema, ViewpointSchema } from './viewpoint.ts';

export const FORMAT = 'valley-run';
export const VERSION = 2;

export function coded<T>(decode: (text: string) => T | undefined, what: string): v.GenericSchema<string, T> {
  return v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const value = decode(dataset.value);
      if (value === undefined) addIssue({ message: `This is not ${what}` });
      return value ?? NEVER;
    }),
  );
}

export const Natural = v.pipe(v.number(), v.integer(), v.minValue(0));
export const TermCode = coded(decodeTerm, 'a term');

const Rewrite = v.object({
  from: v.optional(TermCode),
  by: v.union([Natural, v.literal(BY_AC)]),
  reversed: v.optional(v.boolean()),
  position: coded(decodePosition, 'a position'),
  contractum: v.optional(TermCode),
});

export const InferenceSchema = v.variant('rule', [
  v.object({ rule: v.literal('orient'), item: Natural, reversed: v.optional(v.boolean(), false) }),
  v.object({ rule: v.literal('delete'), item: Natural }),
  v.object({
    rule: v.literal('simplify'),
    item: Natural,
    side: v.picklist(['left', 'right']),
    rewrite: Rewrite,
  }),
  v.object({ rule: v.picklist(['compose', 'collapse']), item: Natural, rewrite: Rewrite }),
  v.object({ rule: v.literal('deduce'), source: TermCode, left: Rewrite, right: Rewrite }),
]);

const SettingSchema = v.object({
  calculus: v.picklist(CALCULI),
  order: v.string(),
  proof: v.optional(v.unknown()),
  autoOrder: v.optional(v.string()),
  autoCalculus: v.optional(v.boolean()),
});

/** What an entry of `steps` may hold besides its inference. Entry i is node i + 1, and the root is node 0. */
export const PlacementSchema = v.object({
  rule: v.optional(v.string()),
  parent: v.optional(Natural),
  setting: v.optional(SettingSchema),
  continued: v.optional(v.boolean()),
});

const AttemptSchema = v.object({
  problem: v.string(),
  /** From version 2 on. */
  structure: v.optional(v.unknown()),
  draft: v.optional(v.string()),
  setting: SettingSchema,
  notes: v.optional(v.array(v.tuple([Natural, v.string()])), []),
  moments: v.optional(v.array(MomentSchema), []),
  limits: v.optional(v.array(v.unknown()), []),
  head: v.optional(Natural),
  steps: v.array(v.unknown()),
});

export const FileSchema = v.object({
  ...AttemptSchema.entries,
  title: v.optional(v.string()),
  viewpoint: ViewpointSchema,
  earlier: v.optional(v.array(AttemptSchema), []),
});

export type StoredInference = v.InferInput<typeof InferenceSchema>;
export type StoredSetting = v.InferInput<typeof SettingSchema>;
export type StoredAttempt = v.InferOutput<typeof AttemptSchema>;
