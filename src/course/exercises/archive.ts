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

/** A file as it is, or the files of a zip archive, which is how course platforms give a class's work. */
export function unpacked(file: string, bytes: Uint8Array): Handed[] {
  const tooLarge = (name: string): Handed => ({
    file: name,
    failure: 'This file is too large to be graded.',
  });
  if (!/\.zip$/i.test(file))
    return [bytes.length > MAX_BYTES ? tooLarge(file) : { file, text: decode(bytes) }];
  const left: Handed[] = [];
  let total = 0;
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name.endsWith('/') || isClutter(name)) return false;
        const fits = originalSize <= MAX_BYTES && (total += originalSize) <= MAX_UNPACKED;
        if (!fits) left.push(tooLarge(`${file}/${name}`));
        return fits;
      },
    });
    return [
      ...Object.entries(entries).map(([name, content]) => ({
        file: `${file}/${name}`,
        text: decode(content),
      })),
      ...left,
    ];
  } catch {
    return [{ file, failure: 'This archive is damaged.' }];
  }
}

export function packed(files: readonly (readonly [name: string, text: string])[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
}
