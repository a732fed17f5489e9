import type { Run } from '../kernel/run.ts';
import type { Setting } from '../kernel/setting.ts';
import type { Engine, Search, SearchOptions } from './completion/engine.ts';
import { plainEngine } from './completion/plain-engine.ts';
import { groundEngine } from './ground/engine.ts';
import { termEngine } from './terms/engine.ts';
import { wordEngine } from './words/engine.ts';

/** The most specialised first. The last suits every run. */
const ENGINES: readonly Engine[] = [wordEngine, groundEngine, termEngine];

/** Starts the first engine that suits, under exactly this order and calculus. */
export function startEngine(run: Run, setting: Setting, options: SearchOptions): Search {
  if (run.signature.ac) return plainEngine.start(run, setting, options);
  return ENGINES.find((engine) => engine.suits(run, setting))!.start(run, setting, options);
}
