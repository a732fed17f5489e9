import { expose } from 'comlink';
import { readProblem } from '../core/formats/read.ts';
import { startAttempt } from '../core/formats/run/document.ts';
import { Session } from './session.ts';
import { SessionWorkbench } from './workbench.ts';

const blank = { title: 'Untitled', current: startAttempt('', readProblem('').problem), earlier: [] };

expose(new SessionWorkbench(new Session(blank)));
