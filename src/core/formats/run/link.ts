import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { errorAt } from '../syntax/input-error.ts';

const PREFIX = '#run=';
/** A short link can unpack to a great deal. */
const MAX_UNPACKED = 200_000_000;
const PIECE = 4096;

/** The part of a link from `#` on: a whole run file, deflated, in base64url. */
export function writeLink(runFile: string): string {
  const binary = strFromU8(deflateSync(strToU8(runFile), { level: 9 }), true);
  return PREFIX + btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export function isLink(hash: string): boolean {
  return hash.startsWith(PREFIX);
}

/** The run file in a link. From a link that was cut short it gives what there is, for the reader to salvage. */
export function readLink(hash: string): string {
  const code = /^[\w-]*/.exec(hash.slice(PREFIX.length))![0].replaceAll('-', '+').replaceAll('_', '/');
  const bytes = strToU8(atob(code.length % 4 === 1 ? code.slice(0, -1) : code), true);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < bytes.length && size <= MAX_UNPACKED; at += PIECE)
      inflate.push(bytes.subarray(at, at + PIECE));
  } catch {
    throw errorAt('This link is damaged. Ask for it again, or for the run file.');
  }
  if (size > MAX_UNPACKED) throw errorAt('This link unpacks to more than 200 MB, which is the limit.');
  if (size === 0) throw errorAt('This link was cut short. Ask for it again, or for the run file.');
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return strFromU8(whole);
}

/** Every browser and Node has these, though the language does not. */
declare function btoa(binary: string): string;
declare function atob(code: string): string;
