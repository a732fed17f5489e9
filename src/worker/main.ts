import { expose } from 'comlink';
import { Session } from './session.ts';
import { Shelf } from './shelf.ts';
import { SessionWorkbench } from './workbench.ts';

expose(new SessionWorkbench(new Session(new Shelf())));
