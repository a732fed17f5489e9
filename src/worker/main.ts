import { expose } from 'comlink';
import type { News } from './session/protocol.ts';
import { Session } from './session/session.ts';
import { Shelf } from './storage/shelf.ts';
import { SessionWorkbench } from './workbench.ts';

expose(new SessionWorkbench(new Session(new Shelf()), (view) => postMessage({ view } satisfies News)));
