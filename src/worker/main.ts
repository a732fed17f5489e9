import { expose } from 'comlink';
import type { News } from './protocol.ts';
import { Session } from './session.ts';
import { Shelf } from './shelf.ts';
import { SessionWorkbench } from './workbench.ts';

expose(new SessionWorkbench(new Session(new Shelf()), (view) => postMessage({ view } satisfies News)));
