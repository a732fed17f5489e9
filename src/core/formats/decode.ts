/** Both Node and browsers have it, but the core is checked without either's types. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/**
 * The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte order mark, or else in Latin-1.
 * Statistical detectors such as chardet and jschardet misread files as short as a problem, above all UTF-16 without a mark.
 */
export function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  // The first character is a byte order mark or, like nearly all, below U+10000.
  if (c === 0 && d === 0 && a + b > 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && c + d > 0) return decodeUtf32(bytes, false);
  const wide =
    a === 0xff && b === 0xfe ? 'utf-16le' : a === 0xfe && b === 0xff ? 'utf-16be' : guessUtf16(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 takes this for ISO 8859-1, and so garbles the dashes and quotation marks.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Every format is mostly ASCII, so UTF-16 shows as zeros in every other byte. */
function guessUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.max(...zeros) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    characters.push(code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  }
  return characters.join('').replace(/^\ufeff/, '');
}
