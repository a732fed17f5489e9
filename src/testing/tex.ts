import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** pdflatex, with the packages that Valley's documents and pictures name. */
export const hasTex = ['tikz', 'geometry', 'amssymb'].every(
  (name) => spawnSync('kpsewhich', [`${name}.sty`]).status === 0,
);

/** Compiles a document in a folder, and gives what is wrong with it: errors, overflows and characters that are not shown. */
export function texFaults(document: string, folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'paper.tex'), document);
  const { stdout, status } = spawnSync(
    'pdflatex',
    ['-interaction=nonstopmode', '-no-shell-escape', 'paper.tex'],
    {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  return [
    ...(status === 0 ? [] : [`pdflatex ended with status ${status}.`]),
    ...(stdout.match(/^(?:! |Overfull |Missing character).*/gm) ?? []),
    ...(document.match(/\[U\+\w+]/g) ?? []),
  ];
}
