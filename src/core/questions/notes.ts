import { acJson } from '../formats/json.ts';
import { presentedStructure } from '../formats/syntax/presented.ts';
import type { Problem } from '../formats/syntax/problem.ts';
import type { NotesJson, WarningJson } from './json.ts';

/** Gathers what an answer says about its input, while the input is read and the question asked. */
export class Notes {
  readonly #warnings: WarningJson[] = [];
  #problem: Problem | undefined;

  warn({ message, line, column, file }: WarningJson): void {
    this.#warnings.push({
      message,
      ...(line !== undefined && { line, column }),
      ...(file !== undefined && { file }),
    });
  }

  about(problem: Problem): void {
    this.#problem = problem;
  }

  json(): NotesJson {
    const presents = this.#problem && presentedStructure(this.#problem);
    return {
      warnings: [...this.#warnings],
      ...(presents && { presents }),
      ...(this.#problem && acJson(this.#problem.signature)),
    };
  }
}
