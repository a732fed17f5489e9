import { strToU8, unzipSync, zipSync } from 'fflate';
import { decode } from '../../core/formats/decode.ts';

/** A file that was handed in or out, or the reason why it has no text. */
export type Handed = { readonly file: string } & ({ readonly text: string } | { readonly failure: string });

const MAX_BYTES = 20_000_000;
const MAX_UNPACKED = 200_000_000;

/** What the system adds to a folder or an archive. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.[^./]|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/.test(path);
}

/** An archive may hold itself. */
const MAX_DEPTH = 4;
const MAX_FILES = 20_000;

const isArchive = (file: string): boolean => /\.zip$/i.test(file);

/**
 * A file as it is, or the files of a zip archive, which is how course platforms give a class's work. Students hand in
 * archives too, so those inside it are unpacked in turn.
 */
export function unpacked(file: string, bytes: Uint8Array): Handed[] {
  const room = { bytes: MAX_UNPACKED, files: MAX_FILES };
  const tooLarge = (name: string): Handed => ({
    file: name,
    failure: 'This file is too large to be graded.',
  });

  function unpack(path: string, content: Uint8Array, depth: number): Handed[] {
    if (!isArchive(path))
      return [content.length > MAX_BYTES ? tooLarge(path) : { file: path, text: decode(content) }];
    if (depth === MAX_DEPTH)
      return [{ file: path, failure: `This archive lies within ${MAX_DEPTH} others.` }];
    const left: Handed[] = [];
    let entries: Record<string, Uint8Array>;
    let count = 0;
    try {
      entries = unzipSync(content, {
        filter({ name, originalSize }) {
          if (name.endsWith('/') || isClutter(name) || ++count > room.files) return false;
          const fits = originalSize <= Math.min(room.bytes, isArchive(name) ? Infinity : MAX_BYTES);
          if (fits) room.bytes -= originalSize;
          else left.push(tooLarge(`${path}/${name}`));
          return fits;
        },
      });
    } catch {
      return [{ file: path, failure: 'This archive is damaged.' }];
    }
    if (count === 0) return [{ file: path, failure: 'This archive is empty.' }];
    if (count > room.files)
      return [{ file: path, failure: 'This archive holds too many files to be graded.' }];
    room.files -= count;
    return [
      ...Object.entries(entries).flatMap(([name, inner]) => unpack(`${path}/${name}`, inner, depth + 1)),
      ...left,
    ];
  }

  return unpack(file, bytes, 0);
}

export function packed(files: readonly (readonly [name: string, text: string])[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
}
