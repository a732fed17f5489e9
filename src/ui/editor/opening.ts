import { create } from 'zustand';
import type { Inspection } from '../../worker/features/editor/editor.calls.ts';
import { openDialog, usePage } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { editor, insist } from './draft.ts';

export interface Incoming {
  readonly title: string;
  readonly text: string;
  /** The texts of other files that came with it, by file name. */
  readonly others: ReadonlyMap<string, string>;
}

/** What could not be opened, and why. */
export const useUnread = create<{ unread?: Incoming & { readonly inspection: Inspection } }>(() => ({}));

/** Only in lower case, since a pasted problem may have a title such as "Exercise: groups". */
function isAnswerFile(text: string): boolean {
  return /^\s*(name:.*\s+(exercise:|#|\d+[.:)])|exercise: *[\w.-]+ *[\r\n])/.test(text);
}

/** The text of the answer file that is being opened. */
export const useReopening = create(() => '');

function reopenAnswers(text: string): void {
  useReopening.setState(text);
  openDialog('reopen-answers');
}

/** Enough for the longest text that is read, in the widest encoding, and then one character too many. */
const MAX_BYTES = 65_000_000;

export function chooseFiles(use: (files: readonly File[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void use([...input.files!]));
  input.click();
}

async function textsOf(files: readonly File[]): Promise<[string, string][]> {
  const texts: [string, string][] = [];
  for (const file of files) {
    // A dropped folder is a file that cannot be read.
    const bytes = await file
      .slice(0, MAX_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
    const text = bytes && (await insist(editor.textOf(new Uint8Array(bytes))));
    if (text !== undefined) texts.push([file.name, text]);
  }
  return texts;
}

/** Of several files, the first that is not a set of TPTP axioms is the problem. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const texts = await textsOf(files);
  const main = texts.find(([name]) => !name.endsWith('.ax')) ?? texts.at(0);
  if (main) await openIncoming({ title: main[0], text: main[1], others: new Map(texts) });
}

/** Tries again with more files. A single file stands for a single missing one, whatever it is called. */
export async function addIncludes(files: readonly File[]): Promise<void> {
  const { unread } = useUnread.getState();
  if (!unread) return;
  const texts = await textsOf(files);
  const { missing } = unread.inspection;
  if (texts.length === 1 && missing.length === 1) texts[0][0] = fileName(missing[0]);
  await openIncoming({ ...unread, others: new Map([...unread.others, ...texts]) });
}

export async function openIncoming(incoming: Incoming): Promise<void> {
  if (isAnswerFile(incoming.text)) return reopenAnswers(incoming.text);
  const includes = new Map<string, string>();
  for (;;) {
    const outcome = await act(editor.open(incoming.text, incoming.title, [...includes]));
    const inspection = outcome.ok ? outcome.value : undefined;
    if (!inspection) return usePage.getState().dialog === 'unread' ? openDialog(undefined) : undefined;
    // An included file may include others in turn.
    const found = inspection.missing.filter((path) => incoming.others.has(fileName(path)));
    for (const path of found) includes.set(path, incoming.others.get(fileName(path))!);
    if (found.length > 0) continue;
    useUnread.setState({ unread: { ...incoming, inspection } });
    return openDialog('unread');
  }
}

function fileName(path: string): string {
  return path.split(/[/\\]/).at(-1)!;
}

/** A document that was opened from a file has the file's name as its title. */
export function fileStem(title: string): string {
  return title.replace(/\.[a-z]\w{0,3}$/i, '');
}
