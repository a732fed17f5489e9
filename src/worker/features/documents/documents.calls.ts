import { inStepWith } from '../../../core/formats/eqs/overridden.ts';
import { readProblem } from '../../../core/formats/read.ts';
import { type RunDocument, startAttempt } from '../../../core/formats/run/document.ts';
import { isLink, readLink, writeLink } from '../../../core/formats/run/link.ts';
import { type LoadedRun, readRunFile } from '../../../core/formats/run/read.ts';
import type { Viewpoint } from '../../../core/formats/run/viewpoint.ts';
import { writeRunFile } from '../../../core/formats/run/write.ts';
import type { Task } from '../../../core/support/task.ts';
import { counted, msg } from '../../../core/wording/message.ts';
import { remote } from '../../session/protocol.ts';
import { Refused, type Session } from '../../session/session.ts';
import type { DocumentEntry } from '../../storage/store.ts';

const self = remote<typeof import('./documents.calls.ts')>('documents');

/** Beyond this, browsers and chat programs cut links off. */
const MAX_LINK = 100_000;

/** The valid part of the last damaged file, until the user takes it. */
const salvaged = new WeakMap<Session, RunDocument>();

/** Replays a run file through the kernel, and opens it as a new document. */
export function* openRunFile(session: Session, text: string): Task<Viewpoint | undefined> {
  const { document, viewpoint } = yield* replayed(session, text);
  session.open(document);
  return viewpoint;
}

export function* openLink(session: Session, hash: string): Task<Viewpoint | undefined> {
  if (!isLink(hash)) throw new Refused(msg`What follows # in this address is not a shared run.`);
  return yield* openRunFile(session, readLink(hash));
}

export function openValidPart(session: Session): void {
  const document = salvaged.get(session);
  if (document) session.open(document);
}

export function* openStored(
  session: Session,
  { entry, text }: { entry: DocumentEntry; text: string },
): Task<void> {
  session.open({ ...(yield* replayed(session, text)).document, title: entry.title }, entry.example, entry);
}

export function openUnsaved(session: Session, index: number): void {
  for (const document of session.unsaved.splice(index, 1)) session.open(document);
}

/** For a page that is embedded in another. */
export function keepNothing(session: Session): void {
  session.keeping = false;
}

export function recovered(session: Session, reopened: boolean): void {
  session.say(
    'info',
    msg`Valley's worker stopped and was started again. ${reopened ? 'Your work is back as it was last saved.' : 'Your work is among your documents, but could not be opened.'}`,
  );
}

export function rename(session: Session, title: string): void {
  session.document = { ...session.document, title: title.trim() || 'Untitled' };
  session.autosave.copied = false;
}

export function create(session: Session, isAbstract = false): void {
  const source = isAbstract
    ? 'ars\n# One step a line, such as a -> b\n\n'
    : '# One equation a line, such as f(f(x)) = g(x)\n\n';
  session.open({
    title: 'Untitled',
    current: startAttempt(source, readProblem(source).problem),
    earlier: [],
  });
}

export function runFile({ document }: Session): string {
  return writeRunFile(document);
}

/** The part of a link from # on: for the current problem with its tree, or alone. Nothing if it would be too long. */
export function link(
  { document, run }: Session,
  withRun: boolean,
  viewpoint?: Viewpoint,
): string | undefined {
  const { title, current } = document;
  // Deflating gains less than this on any run, and would take long.
  if (withRun && run.nodes.length > MAX_LINK) return undefined;
  const { source, problem } = withRun ? current : inStepWith(current.source, current.problem, run.setting);
  const shared = withRun ? current : { ...startAttempt(source, problem, run.setting), draft: current.draft };
  const hash = writeLink(writeRunFile({ title, current: shared, earlier: [] }, viewpoint));
  return hash.length > MAX_LINK ? undefined : hash;
}

function* replayed(session: Session, text: string): Task<LoadedRun> {
  const loaded = yield* readRunFile(text);
  const { document, bad } = loaded;
  if (!bad) return loaded;
  salvaged.set(session, document);
  const label = `Open the valid part (${counted(document.current.run.nodes.length - 1, 'step')})`;
  throw new Refused(msg`This run is damaged, and was not opened. ${bad.message}`, [
    { label, call: self.openValidPart() },
  ]);
}
