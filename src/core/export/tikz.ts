// The picture on the screen, shape by shape. Frames and lines keep their measures. TeX sets the labels in the document's
// own font, and each is narrowed or widened to the room that the layout gave it, so that none collides with another.

import { latexPrinted } from '../formats/latex.ts';
import type {
  ArrowKind,
  Drawing,
  LineShape,
  Point,
  RuledToken,
  Shape,
  TextShape,
  Tone,
} from '../formats/print/drawing.ts';
import {
  BASELINE,
  boundsOf,
  HALF_LINE,
  MARK_RULES,
  opacityOf,
  outlinesOf,
  weightOf,
} from '../formats/print/geometry.ts';
import type { Mark, PrintedMessage } from '../formats/print/printed.ts';

/** Terms are drawn 20 pixels high, and typeset at 10 pt. */
const POINTS_A_PIXEL = 0.5;
const TYPE_SIZE = 10;
/** In points. TeX's arithmetic ends at 16,384. */
const LONGEST_SIDE = 4000;
/** In pixels, for the heads of arrows and the lines over terms. */
const MARGIN = 6;
const FRAME_WEIGHT = 1.25;

const COLOURS: Readonly<Record<Tone, string>> = {
  ink: '000000',
  muted: '5F636A',
  accent: '1F5C55',
  good: '1B6B3A',
  bad: 'A8261C',
  inner: '005FA3',
  outer: 'A84800',
  overlap: '8A2F86',
  changed: '5C5200',
  hue0: '00857A',
  hue1: 'C2255C',
  hue2: '33307A',
  hue3: '9A7400',
  hue4: '5F636A',
};

const TIPS: Readonly<Record<ArrowKind, string>> = {
  step: '->',
  steps: '->>',
  equation: '<->',
  conversion: '<<->>',
  line: '-',
};

/** A length in pixels as a number of points. */
type Scale = (pixels: number) => number;

const [DEPTH, HEIGHT] = [HALF_LINE - BASELINE, HALF_LINE + BASELINE].map((part) => round(part * TYPE_SIZE));
const RULE = 0.375;

/** Each is defined within the picture, if it is used. */
const MACROS: Readonly<Record<string, string>> = {
  valleylabel: String.raw`#1#2{\sbox0{$\vphantom{x}#2$}\ifdim\wd0>0pt\resizebox{\ifdim#1>1.1\width 1.1\width\else#1\fi}{\height}{\box0}\fi}`,
  valleytint: String.raw`#1#2{\hbox{\sbox0{$#2$}\rlap{\color{#1!15}\vrule width\wd0 height${HEIGHT}pt depth${DEPTH}pt}\box0}}`,
  valleyinner: ruleMacro(
    'inner',
    String.raw`\vrule width\wd0 height${RULE - DEPTH}pt depth${DEPTH + RULE}pt`,
  ),
  valleyouter: ruleMacro(
    'outer',
    String.raw`\vrule width\wd0 height${HEIGHT + RULE}pt depth${RULE - HEIGHT}pt`,
  ),
  valleychanged: ruleMacro(
    'changed',
    String.raw`\lower${DEPTH + 0.5}pt\hbox to\wd0{\xleaders\hbox to2pt{\hss.\hss}\hfil}`,
  ),
};

function ruleMacro(tone: Mark, rule: string): string {
  return String.raw`#1{\hbox{\sbox0{$#1$}\usebox0\llap{\color{valley-${tone}}${rule}}}}`;
}

/** A `tikzpicture` to go into a document. It shrinks to fit the line and the page. */
export function writeTikz(drawing: Drawing): string {
  const bounds = boundsOf(drawing);
  const [width, height] = [bounds.width + 2 * MARGIN, bounds.height + 2 * MARGIN];
  const unit = Math.min(POINTS_A_PIXEL, LONGEST_SIDE / Math.max(width, height));
  const scale: Scale = (pixels) => round(pixels * unit);
  const body = drawing.flatMap((shape) => statements(shape, scale)).map((line) => `  ${line};`);
  const code = body.join('\n');
  const macros = Object.entries(MACROS).flatMap(([name, text]) =>
    code.includes(`\\${name}{`) ? `  \\def\\${name}${text}` : [],
  );
  const colours = Object.entries(COLOURS).filter(([tone]) =>
    [code, ...macros].some((text) => text.includes(`valley-${tone}`)),
  );
  const [left, top] = [bounds.x - MARGIN, bounds.y - MARGIN];
  return [
    '% Needs \\usepackage{amsmath,amssymb,tikz}',
    `\\begingroup\\dimen0=${scale(width)}pt`,
    `\\ifdim${scale(height)}pt>0.9\\textheight \\dimen0=${((0.9 * width) / height).toFixed(4)}\\textheight\\fi \\ifdim\\dimen0>\\linewidth \\dimen0=\\linewidth\\fi`,
    '\\edef\\valleywidth{\\the\\dimen0}\\noindent\\resizebox{\\valleywidth}{!}{%',
    '\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt, outer sep=0pt,',
    `    anchor=base, font=\\fontsize{${TYPE_SIZE}}{12}\\selectfont]`,
    "  \\let\\mathsf\\mathrm \\let\\textsf\\textrm % Without this line, symbols are sans serif as in Valley's tables.",
    '  \\medmuskip=1.5mu \\thickmuskip=4mu',
    ...(drawing.some((shape) => shape.kind === 'line' && shape.arrow !== 'line') ? arrowHead(scale) : []),
    ...colours.map(([tone, colour]) => `  \\definecolor{valley-${tone}}{HTML}{${colour}}`),
    ...macros,
    `  \\useasboundingbox ${point([left, top], scale)} rectangle ${point([left + width, top + height], scale)};`,
    ...body,
    '\\end{tikzpicture}}\\endgroup\n',
  ].join('\n');
}

/** The open head of the page's arrows, whose size does not depend on the line's. */
function arrowHead(scale: Scale): string[] {
  const at = (back: number, aside: number): string => `{\\pgfqpoint{${-scale(back)}pt}{${scale(aside)}pt}}`;
  return [
    `  \\pgfdeclarearrow{name=valley, cache=false, setup code={\\pgfarrowssetbackend{${-scale(5)}pt}},`,
    `    drawing code={\\pgfsetdash{}{0pt}\\pgfpathmoveto${at(7.5, 4.5)}`,
    `      \\pgfpathquadraticcurveto${at(4.5, 1)}${at(0, 0)}`,
    `      \\pgfpathquadraticcurveto${at(4.5, -1)}${at(7.5, -4.5)}\\pgfusepathqstroke}}`,
    '  \\tikzset{>=valley}',
  ];
}

function statements(shape: Shape, scale: Scale): string[] {
  const colour = shape.tone && shape.tone !== 'ink' ? `valley-${shape.tone}` : undefined;
  if (shape.kind === 'text') return [...frames(shape, colour, scale), ...node(shape, colour, scale)];
  if (shape.kind === 'area')
    return [
      `\\fill${options(colour, `opacity=${opacityOf(shape)}`)} ${shape.points.map((each) => point(each, scale)).join(' -- ')} -- cycle`,
    ];
  const { arrow, stroke } = shape;
  const tips = arrow === 'line' || stroke === 'band' ? undefined : TIPS[arrow];
  const weight = `line width=${scale(weightOf(shape))}pt`;
  return [`\\draw${options(tips, colour, weight, strokeOption(stroke, scale))} ${path(shape, scale)}`];
}

function strokeOption(stroke: LineShape['stroke'], scale: Scale): string | undefined {
  if (stroke === 'band') return 'opacity=0.17';
  if (stroke === 'dashed') return `dash pattern=on ${scale(5)}pt off ${scale(5)}pt`;
  return stroke === 'dotted' ? `dash pattern=on 0.05pt off ${scale(4) || 0.05}pt` : undefined;
}

/** TikZ knots a corner whose radius is more than half a side, so a circle is drawn as one and a radius is rounded down. */
function frames(shape: TextShape, colour: string | undefined, scale: Scale): string[] {
  const [x, y] = shape.at;
  const style = [
    colour,
    'fill=white',
    `line width=${scale(FRAME_WEIGHT)}pt`,
    shape.frame === 'dashed' ? strokeOption('dashed', scale) : undefined,
    shape.frame === 'plain' ? 'draw=none, fill opacity=0.85' : undefined,
  ];
  return outlinesOf(shape).map((box) => {
    if (box.width <= 2 * box.radius)
      return `\\draw${options(...style)} ${point(shape.at, scale)} circle (${scale(box.radius)}pt)`;
    const corners = `rounded corners=${Math.max(0, round(scale(box.radius) - 0.02))}pt`;
    return `\\draw${options(...style, corners)} ${point([x + box.x, y + box.y], scale)} rectangle ${point([x - box.x, y - box.y], scale)}`;
  });
}

function node(shape: TextShape, colour: string | undefined, scale: Scale): string[] {
  const {
    at: [x, y],
    label,
    size,
    textWidth,
  } = shape;
  if (textWidth === 0) return [];
  const factor = scale(100 * size) / (100 * TYPE_SIZE);
  const room = Math.min(LONGEST_SIDE, round((textWidth * TYPE_SIZE) / size));
  const scaled = factor === 1 ? undefined : `scale=${Number(factor.toFixed(4))}`;
  return [
    `\\node${options(colour, scaled)} at ${point([x, y + BASELINE * size], scale)} {\\valleylabel{${room}pt}{${marked(label)}}}`,
  ];
}

function marked(label: PrintedMessage): string {
  return label
    .map((part) =>
      typeof part === 'object' && 'tokens' in part ? markedTerm(part.tokens) : latexPrinted([part]),
    )
    .join('');
}

/** The empty groups keep the space around an operator at the end of a piece. */
function markedTerm(tokens: readonly RuledToken[]): string {
  const plain = (piece: readonly RuledToken[]): string => latexPrinted([{ tokens: piece, text: '' }]);
  const within = (token: RuledToken): Mark | undefined => token.within ?? token.mark;
  if (!tokens.some(within)) return plain(tokens);
  const tinted = (piece: readonly RuledToken[]): string => {
    const [{ mark }] = piece;
    const body = `{}${plain(piece)}{}`;
    return mark
      ? `\\valleytint{valley-${mark}}{${mark === 'changed' ? '' : `\\color{valley-${mark}}`}${body}}`
      : body;
  };
  return piecesBy(tokens, within)
    .map((piece) =>
      MARK_RULES.filter((rule) => rule.within.some((mark) => mark === within(piece[0]))).reduce(
        (body, { tone }) => `\\valley${tone}{${body}}`,
        piecesBy(piece, ({ mark }) => mark)
          .map(tinted)
          .join(''),
      ),
    )
    .join('');
}

/** Neighbours with the same mark, taken together. */
function piecesBy(
  tokens: readonly RuledToken[],
  markOf: (token: RuledToken) => Mark | undefined,
): RuledToken[][] {
  const pieces: RuledToken[][] = [];
  for (const [i, token] of tokens.entries())
    if (i > 0 && markOf(tokens[i - 1]) === markOf(token)) pieces.at(-1)!.push(token);
    else pieces.push([token]);
  return pieces;
}

/** A uniform B-spline with its ends pinned, as Bézier curves. */
function path({ points, curved }: LineShape, scale: Scale): string {
  const at = (each: Point): string => point(each, scale);
  if (!curved || points.length < 3) return points.map(at).join(' -- ');
  const mix = (weights: readonly number[], ...ps: Point[]): string => {
    const total = weights.reduce((sum, weight) => sum + weight);
    const along = (axis: 0 | 1): number => ps.reduce((sum, p, i) => sum + weights[i] * p[axis], 0) / total;
    return at([along(0), along(1)]);
  };
  const curves = points.slice(1).map((b, i) => {
    const [a, c] = [points[i], points[i + 2] ?? b];
    return `.. controls ${mix([2, 1], a, b)} and ${mix([1, 2], a, b)} .. ${mix([1, 4, 1], a, b, c)}`;
  });
  return `${at(points[0])} -- ${mix([5, 1], points[0], points[1])} ${curves.join(' ')} -- ${at(points.at(-1)!)}`;
}

function point([x, y]: Point, scale: Scale): string {
  return `(${scale(x)}, ${scale(y)})`;
}

function round(points: number): number {
  return Number(points.toFixed(2));
}

function options(...given: (string | undefined)[]): string {
  const present = given.filter((option) => option !== undefined);
  return present.length > 0 ? `[${present.join(', ')}]` : '';
}
