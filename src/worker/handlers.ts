import { msg } from '../core/wording/message.ts';
import { helpsOff } from '../course/exercises/helps.ts';
import type { Call } from './session/protocol.ts';
import { Refused, type Session } from './session/session.ts';

type Handler = (session: Session, ...args: readonly unknown[]) => unknown;

const files = import.meta.glob<Record<string, Handler>>('./features/*/*.calls.ts');
const modules = new Map(Object.entries(files).map(([path, load]) => [/([^/]+)\.calls/.exec(path)![1], load]));

/** Even for a module that is there, `import()` waits its turn behind several slices of background work. */
const loaded = new Map<string, Record<string, Handler>>();

/** The function that a call names, unless the open exercise withholds it. */
export async function handlerOf({ module, name }: Call, { problem }: Session): Promise<Handler> {
  const { calls } = helpsOff(problem);
  if (calls.includes(module) || calls.includes(`${module}.${name}`))
    throw new Refused(msg`This exercise has turned that help off.`);
  if (!loaded.has(module)) loaded.set(module, await modules.get(module)!());
  return loaded.get(module)![name];
}
