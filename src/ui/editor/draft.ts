import { create } from 'zustand';
import type { Diagnostic, Edit, Fix, Place } from '../../core/formats/syntax/input-error.ts';
import type { Inspection, ProblemReading } from '../../worker/features/editor/editor.calls.ts';
import type { Call } from '../../worker/session/protocol.ts';
import { currentView, usePage } from '../common/store.ts';
import { act, ask, remote } from '../common/worker.ts';

export const editor = remote<typeof import('../../worker/features/editor/editor.calls.ts')>('editor');
const problem = remote<typeof import('../../worker/features/editor/problem.calls.ts')>('problem');

/** What is in the editor. It outlives the panel, and differs from the board's problem while it has an error. */
interface Draft {
  readonly text: string;
  /** What the worker found in `inspected`, which is behind `text` during typing. */
  readonly inspection?: Inspection;
  readonly inspected?: string;
  /** The lines of a text that the order or calculus in force overrides. */
  readonly overridden?: { readonly text: string; readonly diagnostics: readonly Diagnostic[] };
  /** The last reading without an error, so that colours and completion last through a half-typed line. */
  readonly reading?: ProblemReading;
  /** Counts the requests to put the caret at the end of the text. */
  readonly calls: number;
}

export const useDraft = create<Draft>(() => ({ text: '', calls: 0 }));

const PAUSE_MS = 400;
/** A line that is being typed has an error most of the time, so a new one waits for a longer pause. */
const PATIENCE_MS = 1200;

let timer: ReturnType<typeof setTimeout> | undefined;
let delivered: Promise<unknown> = Promise.resolve();

/** The text is in the document at once, and reaches the board after a pause in typing, or at `flush`. */
export function type(text: string): void {
  const isKey = Math.abs(text.length - useDraft.getState().text.length) === 1;
  useDraft.setState({ text });
  usePage.setState(({ typing }) => ({ typing: typing + 1 }));
  void act(problem.type(text, loaded!)).then(() =>
    usePage.setState(({ typing }) => ({ typing: typing - 1 })),
  );
  clearTimeout(timer);
  timer = setTimeout(() => deliver(isKey), PAUSE_MS);
}

function deliver(patient: boolean): void {
  clearTimeout(timer);
  timer = undefined;
  delivered = act(problem.readDraft()).then(() => void inspect(patient));
}

export function flush(): void {
  const { text, inspected } = useDraft.getState();
  if (timer !== undefined) deliver(false);
  else if (inspected !== undefined && text !== inspected) void inspect();
}

/** Waits until the board holds all that has been typed. */
export async function flushed(): Promise<void> {
  flush();
  await delivered;
}

export function focusEditor(): void {
  useDraft.setState(({ calls }) => ({ calls: calls + 1 }));
}

export function replaceText(text: string): void {
  type(text);
  flush();
}

/** Does nothing if the text has changed since the fix was found. */
export function applyFix({ edits }: Fix): void {
  const { text, inspected } = useDraft.getState();
  if (text === inspected) replaceText(withEdits(text, edits));
}

/** What there is to say of the inspected text. */
export function diagnosticsOf({ inspection, inspected, overridden }: Draft): readonly Diagnostic[] {
  const found = inspection?.diagnostics ?? [];
  return overridden && overridden.text === inspected ? [...overridden.diagnostics, ...found] : found;
}

/** What is said of the whole text has no extent. */
export function hasPlace({ endLine, endColumn }: Place): boolean {
  return endLine > 1 || endColumn > 1;
}

export function withEdits(text: string, edits: readonly Edit[]): string {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  let copied = 0;
  const pieces = edits.map((edit) => {
    const kept = text.slice(copied, starts[edit.line - 1] + edit.column - 1);
    copied = starts[edit.endLine - 1] + edit.endColumn - 1;
    return kept + edit.text;
  });
  return pieces.join('') + text.slice(copied);
}

/** For a query that does not depend on the run, and so is worth asking again when the run changes under it. */
export async function insist<T>(call: Call<T>): Promise<T | undefined> {
  for (;;) {
    const outcome = await ask(call);
    if (outcome) return outcome.ok ? outcome.value : undefined;
  }
}

async function inspect(patient = false): Promise<void> {
  const { text, inspection: before } = useDraft.getState();
  const inspection = await insist(editor.inspect(text));
  if (patient && before?.reading && !inspection?.reading)
    await new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  if (!inspection || text !== useDraft.getState().text) return;
  useDraft.setState(({ reading }) => ({
    inspection,
    inspected: text,
    reading: inspection.reading ?? reading,
  }));
}

let started = false;

/** Once the page has settled on its first document, its text is read. */
export function startDraft(): void {
  if (started) return;
  started = true;
  read();
}

/** A draft that was stored may never have reached the board. */
function read(): void {
  if (currentView().draft === undefined) void inspect();
  else deliver(false);
}

let loaded: number | undefined;

usePage.subscribe(({ view }) => {
  if (!view || view.sourceVersion === loaded) return;
  loaded = view.sourceVersion;
  clearTimeout(timer);
  timer = undefined;
  useDraft.setState({ text: view.draft ?? view.source, inspection: undefined, inspected: undefined });
  if (started) read();
});

useDraft.subscribe(({ inspection }) => {
  const unread = inspection !== undefined && !inspection.reading;
  if (unread !== usePage.getState().unread) usePage.setState({ unread });
});
