import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';

import { InvalidArgumentError } from 'commander';

import type { OutputOptions } from './command.ts';
import { FileError } from './input.ts';
import { identityOf, noteFile, roleOf } from './used-files.ts';

// A file is replaced whole or not at all, and never if the command has read it or writes something else to it.

const CAUSES: ReadonlyMap<string | undefined, string> = new Map([
  ['ENOENT', 'there is no such folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EEXIST', 'a file has this name'],
  ['EACCES', 'there is no permission'],
  ['EPERM', 'there is no permission'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'it would be larger than the system allows'],
  ['ELOOP', 'its links go round in a circle'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['EPIPE', 'nothing reads from it any more'],
]);
/** A name has at most 255 bytes, and that of the temporary file is 11 longer. */
const MAX_NAME_BYTES = 244;

/** Where the text for a path goes. A device or a pipe cannot be replaced, and is written to. */
interface Destination {
  /** The same for all names of one file, whether it exists yet or not. */
  readonly identity: string | undefined;
  readonly stream?: NodeJS.WriteStream;
  write(content: string): unknown;
}

/** Reads a flag that names a file to write. */
export function outputName(path: string): string {
  if (path === '') throw new InvalidArgumentError('It must name a file.');
  if (path === '-') throw new InvalidArgumentError('It must name a file: standard output holds the result.');
  return path;
}

/**
 * Refuses the outputs that cannot work, each given with its flag. It is called once the input is read, and before
 * the search, whose result would be lost.
 */
export function requireOutputs(
  { json }: OutputOptions,
  outputs: Iterable<readonly [flag: string, path: string | undefined]>,
): void {
  const flags = new Map<string | undefined, string>();
  for (const [flag, path] of outputs)
    if (path !== undefined)
      inWords(path, () => {
        const { identity, stream } = destinationOf(path);
        if (json && stream === process.stdout)
          throw new Error('under --json, standard output holds the result alone');
        if (flags.has(identity)) throw new Error(`${flags.get(identity)} and ${flag} name the same file`);
        if (identity) flags.set(identity, flag);
      });
}

export async function writeFile(path: string, content: string): Promise<void> {
  try {
    await destinationOf(path).write(content);
  } catch (error) {
    throw failure(path, error);
  }
}

export function makeFolder(path: string): void {
  inWords(path, () => mkdirSync(path, { recursive: true }), 'This folder cannot be made');
}

function destinationOf(path: string): Destination {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error('it is a folder');
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('it names a folder');
  if (!stats) return replaced(followed(path), undefined);
  const identity = identityOf(stats);
  const role = roleOf(stats);
  if (role) throw new Error(`it is also ${role}`);
  const stream = [process.stdout, process.stderr].find(
    ({ fd }) => identity && identity === identityOf(fstatSync(fd, { bigint: true })),
  );
  if (stream) {
    // Only a name such as /dev/stdout asks for the stream. Any other is a file that two writers would spoil.
    if (stats.isFile() && !/^\/(dev\/(std(out|err)$|fd\/)|proc\/)/.test(resolve(path)))
      throw new Error(`standard ${stream === process.stdout ? 'output' : 'error'} goes to the same file`);
    return { identity, stream, write: (content) => stream.write(content) };
  }
  accessSync(path, constants.W_OK);
  return stats.isFile()
    ? replaced(realpathSync.native(path), stats)
    : { identity, write: (content) => writeFileSync(path, content) };
}

/** The new text goes to a temporary file in the same folder, which then takes the name. */
function replaced(path: string, old: BigIntStats | undefined): Destination {
  if (Buffer.byteLength(basename(path)) > MAX_NAME_BYTES) throw new Error(CAUSES.get('ENAMETOOLONG'));
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EACCES') throw error;
    throw new Error('there is no permission to write in its folder', { cause: error });
  }
  return {
    identity: old ? identityOf(old) : path,
    async write(content) {
      const { default: writeFileAtomic } = await import('write-file-atomic');
      // The library's own write takes a short write, as on a disk that fills up, for a whole one. Node's does not.
      const options = {
        fsync: old !== undefined,
        tmpfileCreated: (temporary: string) => writeFileSync(temporary, content),
      };
      writeFileAtomic.sync(path, '', options);
      // On a disk that ignores case, two new names turn out to be one file only now.
      noteFile(statSync(path, { bigint: true }), `the output ${path}`);
    },
  };
}

/** The real path of a file that does not exist yet, which a link may already point to. */
function followed(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const target = readlinkSync(real);
  return followed(isAbsolute(target) ? target : folder + sep + target);
}

function inWords(path: string, act: () => unknown, what?: string): void {
  try {
    act();
  } catch (error) {
    throw failure(path, error, what);
  }
}

function failure(path: string, error: unknown, what = 'This file cannot be written'): FileError {
  const { code, message } = error as NodeJS.ErrnoException;
  // The system says "EIO: i/o error, write".
  return new FileError(
    `${path}:1:1: ${what}: ${CAUSES.get(code) ?? message.replace(/^E\w+: ([^,]+).*/s, '$1')}.`,
  );
}
