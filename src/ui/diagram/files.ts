import mathFont from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2?url';
import greekItalic from '@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff2?url';
import greekUpright from '@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff2?url';
import latinItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2?url';
import latinUpright from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2?url';
import type { Box } from '../../core/formats/print/geometry.ts';

const LATIN = { range: 'U+20-FF,U+2000-206F,U+2212', letters: /[ -ÿ\u2000-\u206f−]/u };
const GREEK = { range: 'U+370-3FF', letters: /[\u0370-\u03ff]/u };
const REST = { range: 'U+0-10FFFF', letters: /[^\s -ÿ\u2000-\u206f−\u0370-\u03ff]/u };

/** A file holds only the faces that its text needs: the mathematics font is large. */
const FACES = [
  { family: 'STIX Two Text', style: 'normal', url: latinUpright, ...LATIN },
  { family: 'STIX Two Text', style: 'italic', url: latinItalic, ...LATIN },
  { family: 'STIX Two Text', style: 'normal', url: greekUpright, ...GREEK },
  { family: 'STIX Two Text', style: 'italic', url: greekItalic, ...GREEK },
  { family: 'STIX Two Math', style: 'normal', url: mathFont, ...REST },
];

/** What the page's style sheets say about a shape. A file says it in attributes, which every editor reads. */
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
];

const SVG = 'http://www.w3.org/2000/svg';
const PNG_SCALE = 3;
const PNG_PIXELS = 16_000_000;
const PNG_SIDE = 16_000;

/** The whole picture, in light colours, as a file that refers to nothing outside itself. */
export async function svgOf(shown: SVGSVGElement, box: Box, name: string): Promise<Blob> {
  const { copy, letters } = stillOf(shown, box);
  const fonts = await fontFaces(letters.map(({ text }) => text).join(''));
  copy.prepend(element('title', {}, name), element('style', {}, fonts));
  return fileOf(copy);
}

/** An image does not wait for the fonts inside it, so the text is painted over it with the page's own. */
export async function pngOf(shown: SVGSVGElement, box: Box): Promise<Blob> {
  const { copy, letters } = stillOf(shown, box);
  const { x, y, width, height } = copy.viewBox.baseVal;
  for (const text of copy.querySelectorAll('text')) text.remove();
  const image = new Image();
  image.src = await dataUrl(fileOf(copy));
  await image.decode();
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(PNG_PIXELS / (width * height)),
    PNG_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const context = canvas.getContext('2d')!;
  context.drawImage(image, 0, 0, width * scale, height * scale);
  for (const { text, font, fill, place } of letters) {
    context.setTransform(new DOMMatrix().scale(scale).translate(-x, -y).multiply(place));
    Object.assign(context, { font, fillStyle: fill }).fillText(text, 0, 0);
  }
  return canvas.convertToBlob();
}

/** A run of text, and where its baseline starts in the picture. */
interface Lettering {
  readonly text: string;
  readonly font: string;
  readonly fill: string;
  readonly place: DOMMatrix;
}

/** A copy that is not zoomed, lit or dark, and no longer depends on the page's style sheets. */
function stillOf(shown: SVGSVGElement, box: Box): { copy: SVGSVGElement; letters: Lettering[] } {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
  const copy = shown.cloneNode(true) as SVGSVGElement;
  copy.firstElementChild!.removeAttribute('transform');
  for (const target of copy.querySelectorAll('.shape-target')) target.remove();
  for (const picked of copy.querySelectorAll('[data-picked]')) picked.removeAttribute('data-picked');
  copy.prepend(element('rect', { class: 'shape-paper', x, y, width, height }));
  copy.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  copy.setAttribute('style', 'position: fixed');
  copy.classList.add('figure-still');

  // The browser paints nothing before the theme is back.
  const root = document.documentElement;
  const theme = root.getAttribute('data-theme');
  root.setAttribute('data-theme', 'light');
  shown.after(copy);
  const letters = letteringOf(copy);
  fixPaint(copy);
  copy.remove();
  if (theme === null) root.removeAttribute('data-theme');
  else root.setAttribute('data-theme', theme);
  return { copy, letters };
}

function letteringOf(svg: SVGSVGElement): Lettering[] {
  const matrixOf = (node: SVGGraphicsElement): DOMMatrix => DOMMatrix.fromMatrix(node.getScreenCTM()!);
  return [...svg.querySelectorAll<SVGTextContentElement>('tspan, text:not(:has(tspan))')]
    .filter((run) => run.getNumberOfChars() > 0)
    .map((run) => {
      const { fontStyle, fontWeight, fontSize, fontFamily, fill } = getComputedStyle(run);
      const { x, y } = run.getStartPositionOfChar(0);
      const place = matrixOf(svg)
        .inverse()
        .multiply(matrixOf(run.closest('text')!))
        .translate(x, y);
      return {
        text: run.textContent,
        font: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`,
        fill,
        place,
      };
    });
}

function fileOf(svg: SVGSVGElement): Blob {
  // A name may hold control characters, which XML cannot.
  const xml = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return new Blob([xml], { type: 'image/svg+xml' });
}

/** Writes out what each element does not inherit, and drops what only the page understands. */
function fixPaint(root: SVGSVGElement): void {
  const elements = [root, ...root.querySelectorAll<SVGElement>(':not(title)')];
  const paints = elements.map((node) => {
    const own = getComputedStyle(node);
    const above = node === root ? undefined : getComputedStyle(node.parentElement!);
    const paint = PAINT.filter((key) => own.getPropertyValue(key) !== above?.getPropertyValue(key)).map(
      (key) => [key, own.getPropertyValue(key)],
    );
    if (own.opacity !== '1') paint.push(['opacity', own.opacity]);
    if (node.style.transform) paint.push(['transform', own.transform]);
    return paint;
  });
  for (const [i, node] of elements.entries()) {
    for (const key of node.getAttributeNames())
      if (/^(class|style|role|tabindex|aria-.*|data-.*)$/.test(key)) node.removeAttribute(key);
    for (const [key, value] of paints[i]) node.setAttribute(key, value);
  }
}

async function fontFaces(text: string): Promise<string> {
  const rules = FACES.filter(({ letters }) => letters.test(text)).map(
    async ({ family, style, url, range }) => {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the font ${family} could not be loaded.`);
      const data = await dataUrl(new Blob([await response.arrayBuffer()], { type: 'font/woff2' }));
      return `@font-face{font-family:'${family}';font-style:${style};font-display:swap;unicode-range:${range};src:url(${data})}`;
    },
  );
  return (await Promise.all(rules)).join('\n');
}

function dataUrl(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

function element(tag: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const node = document.createElementNS(SVG, tag);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  node.textContent = text;
  return node;
}
