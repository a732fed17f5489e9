import { excerpt, type Source, type Span } from './syntax/source.ts';

// The XML libraries at hand recurse on depth, and a term 10,000 deep is 20,000 elements deep.

/** The span is that of the start tag. */
export interface XmlElement<T> extends Span {
  readonly name: string;
  text: string;
  readonly children: T[];
}

const MARKUP =
  /<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*>|<!\[CDATA\[([^]*?)\]\]>|<(\/?)([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>|([^<]+)/y;

/** Folds a document bottom-up. Attributes are skipped, and a DTD may not define anything. */
export function foldXml<T>(source: Source, combine: (element: XmlElement<T>) => T): T {
  const { text } = source;
  const open: XmlElement<T>[] = [];
  const roots: T[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    MARKUP.lastIndex = start;
    const match = MARKUP.exec(text);
    if (!match) throw source.error({ start, end: start + 1 }, 'This is not a well-formed XML tag.');
    end = MARKUP.lastIndex;
    const [, cdata, closing, name, empty, content] = match;
    const parent = open.at(-1);
    if (parent && (cdata ?? content) !== undefined) parent.text += cdata ?? unescape(content, start, source);
    else if (content?.trim())
      throw source.error({ start, end }, 'This text stands outside the XML document.');
    if (!name) continue;
    if (!closing && !parent && roots.length > 0)
      throw source.error({ start, end }, 'An XML document has only one root.');
    if (!closing) open.push({ name, start, end, text: '', children: [] });
    else if (parent?.name !== name)
      throw source.error(
        { start, end },
        parent ? `Expected </${excerpt(parent.name)}>.` : 'This tag closes nothing.',
      );
    if (!closing && !empty) continue;
    const value = combine(open.pop()!);
    (open.at(-1)?.children ?? roots).push(value);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw source.error(unclosed, `<${excerpt(unclosed.name)}> is never closed.`);
  if (roots.length === 0) throw source.error({ start: 0, end: 0 }, 'The XML document is empty.');
  return roots[0];
}

const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
);

function unescape(content: string, offset: number, source: Source): string {
  return content.replace(/&(?:(#?\w{1,10});)?/g, (whole, name: string | undefined, index: number) => {
    const code = name?.startsWith('#') ? Number(name.replace('#', '0')) : NaN;
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name ?? '');
    if (character !== undefined) return character;
    throw source.error(
      { start: offset + index, end: offset + index + whole.length },
      `${whole} is not an XML entity. Write & as &amp;.`,
    );
  });
}

export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => `&${[...ENTITIES].find(([, value]) => value === character)![0]};`,
  );
}
