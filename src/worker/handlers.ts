import { notModuloAc } from '../core/formats/syntax/ac.ts';
import { msg } from '../core/wording/message.ts';
import { helpsOff } from '../course/exercises/helps.ts';
import type { Call } from './session/protocol.ts';
import { Refused, type Session } from './session/session.ts';

type Handler = (session: Session, ...args: readonly unknown[]) => unknown;

// The first screen needs these four, so they come with the worker, in one file.
const first = import.meta.glob<Record<string, Handler>>('./features/*/{gallery,board,tree,stored}.calls.ts', {
  eager: true,
});
const files = import.meta.glob<Record<string, Handler>>([
  './features/*/*.calls.ts',
  '!./features/*/{gallery,board,tree,stored}.calls.ts',
]);
const nameOfModule = (path: string): string => /([^/]+)\.calls/.exec(path)![1];
const modules = new Map(Object.entries(files).map(([path, load]) => [nameOfModule(path), load]));

/** Even for a module that is there, `import()` waits its turn behind several slices of background work. */
const loaded = new Map(Object.entries(first).map(([path, calls]) => [nameOfModule(path), calls]));

const FOR_FREE_SYMBOLS = ['canonical', 'presentations', 'ways-out'];

/** The function that a call names, unless the open exercise withholds it, or it would ignore AC. */
export async function handlerOf({ module, name }: Call, { problem }: Session): Promise<Handler> {
  const { calls } = helpsOff(problem);
  if (calls.includes(module) || calls.includes(`${module}.${name}`))
    throw new Refused(msg`This exercise has turned that help off.`);
  if (problem.signature.ac && FOR_FREE_SYMBOLS.includes(module))
    throw new Refused([notModuloAc('This view')]);
  if (!loaded.has(module)) loaded.set(module, await modules.get(module)!());
  return loaded.get(module)![name];
}
