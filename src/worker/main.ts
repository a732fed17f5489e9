import { expose } from 'comlink';
import type { News } from './session/protocol.ts';
import { Session } from './session/session.ts';
import { DocumentStore } from './storage/store.ts';
import { SessionWorkbench } from './workbench.ts';

expose(
  new SessionWorkbench(new Session(new DocumentStore()), (view) => postMessage({ view } satisfies News)),
);
