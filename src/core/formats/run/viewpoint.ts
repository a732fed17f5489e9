import * as v from 'valibot';

// A value that does not fit costs a view its state, and never the document.
const kept = <T>(schema: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T | undefined> =>
  v.fallback(v.optional(schema), undefined);
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Whole = v.pipe(v.number(), v.integer());

/** What has been typed and chosen in the views. */
const ViewStateSchema = v.object({
  /** The small choices, such as the part of a view that is open, by name. */
  choices: kept(v.record(v.string(), v.string())),
  /** The name of the picture on the stage, in a view that has several. */
  figure: kept(v.string()),
  trees: kept(v.boolean()),
  /** The rules whose peaks are listed. */
  among: kept(v.array(Count)),
  of: kept(v.picklist(['run', 'input'])),
  filter: kept(v.picklist(['all', 'prime', 'owed', 'joinable', 'apart', 'excluded'])),
  peak: kept(v.object({ inner: Whole, outer: Whole, position: v.array(Count), index: v.optional(Count) })),

  /** Values for the variables of one peak. */
  instance: kept(v.object({ peak: v.string(), values: v.array(v.string()) })),
  equation: kept(v.string()),
  /** The step of the sinking proof that is written out. */
  focus: kept(Count),
  term: kept(v.string()),
  /** How the reduction graph of one term at one node was grown, the term picked in it, and the redexes ticked there. */
  graph: kept(
    v.object({
      of: v.string(),
      growth: v.array(v.union([Count, v.literal('all')])),
      picked: Count,
      ticked: v.array(Count),
    }),
  ),
  word: kept(v.string()),
  goal: kept(v.string()),
  /** What has been typed since the goal was asked. */
  goalDraft: kept(v.string()),
  flat: kept(v.boolean()),
  /** Two terms for the order to compare, and the item that was selected when they were typed. */
  compared: kept(v.object({ left: v.string(), right: v.string(), selected: v.optional(Count) })),
  /** The two runs that are set side by side. */
  sides: kept(
    v.array(
      v.nullable(
        v.variant('kind', [
          v.object({ kind: v.literal('here') }),
          v.object({ kind: v.literal('branch'), node: Count }),
          v.object({ kind: v.literal('order'), text: v.string() }),
        ]),
      ),
    ),
  ),
});

export type ViewState = Partial<Readonly<v.InferOutput<typeof ViewStateSchema>>>;

/** A view as someone left it. */
export interface Viewpoint {
  /** As in `&view=`. */
  readonly view: string;
  readonly state?: ViewState;
  readonly frame?: number;
}

/** A point of a lecture. Without a view it is a note on its node, whichever view is open. */
export interface Moment extends Partial<Viewpoint> {
  readonly node: number;
  readonly note: string;
}

const entries = { state: kept(ViewStateSchema), frame: kept(Count) };
export const ViewpointSchema = kept(v.object({ view: v.string(), ...entries }));
export const MomentSchema = v.object({
  node: Count,
  note: v.optional(v.string(), ''),
  view: v.optional(v.string()),
  ...entries,
});
