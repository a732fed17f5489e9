import { msg } from '../core/terms/message.ts';
import { helpsOff } from '../course/exercises/helps.ts';
import type { Call } from './protocol.ts';
import { Refused, type Session } from './session.ts';

type Handler = (session: Session, ...args: readonly unknown[]) => unknown;

const modules = import.meta.glob<Record<string, Handler>>(['./api/*.ts', '!./api/*.test.ts']);

/** Even for a module that is there, `import()` waits its turn behind several slices of background work. */
const loaded = new Map<string, Record<string, Handler>>();

/** The function of `api/` that a call names, unless the open exercise withholds it. */
export async function handlerOf({ module, name }: Call, { problem }: Session): Promise<Handler> {
  const { calls } = helpsOff(problem);
  if (calls.includes(module) || calls.includes(`${module}.${name}`))
    throw new Refused(msg`This exercise has turned that help off.`);
  if (!loaded.has(module)) loaded.set(module, await modules[`./api/${module}.ts`]());
  return loaded.get(module)![name];
}
