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
import { latexPrinted } from '../formats/latex.ts';
import type { Mark, PrintedMessage, PrintedTerm } from '../formats/print/printed.ts';

/** Terms are drawn 20 pixels high, and typeset at 10 pt. TeX's fonts and spacing run a little wider than the page's. */
const POINTS_A_PIXEL = 0.5;
const STRETCH = 1.1;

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

const STROKES = {
  dashed: 'dashed',
  dotted: 'dotted, thick',
  bold: 'thick',
  band: 'line width=19pt, opacity=0.17',
};

const FRAMES = {
  box: 'rounded corners=2pt',
  round: 'rounded corners=7pt',
  double: 'rounded corners=7pt, double',
  dashed: 'rounded corners=2pt, dashed',
};

const OVER: readonly (Mark | undefined)[] = ['outer', 'overlap'];
const UNDER: readonly (Mark | undefined)[] = ['inner', 'overlap', 'changed'];

/** A `tikzpicture` to go into a document. */
export function writeTikz(drawing: Drawing): string {
  const body = drawing.map((shape) => `  ${statement(shape)};`);
  const used = Object.entries(COLOURS).filter(([tone]) =>
    body.some((line) => line.includes(`valley-${tone}`)),
  );
  const [x, y] = [(POINTS_A_PIXEL * STRETCH).toFixed(3), -POINTS_A_PIXEL];
  return [
    '% Needs \\usepackage{amsmath,amssymb,tikz}',
    `\\begin{tikzpicture}[x=${x}pt, y=${y}pt, line cap=round, line join=round, inner sep=0pt]`,
    '  \\medmuskip=1.5mu',
    ...used.map(([tone, colour]) => `  \\definecolor{valley-${tone}}{HTML}{${colour}}`),
    ...body,
    '\\end{tikzpicture}\n',
  ].join('\n');
}

function statement(shape: Shape): string {
  const colour = shape.tone && shape.tone !== 'ink' ? `valley-${shape.tone}` : undefined;
  if (shape.kind === 'text') return node(shape, colour);
  if (shape.kind === 'area')
    return `\\fill${options(colour, 'opacity=0.09')} ${shape.points.map(point).join(' -- ')} -- cycle`;
  return `\\draw${options(TIPS[shape.arrow], colour, shape.stroke && STROKES[shape.stroke])} ${path(shape)}`;
}

function node({ at, label, size, width, height, frame }: TextShape, colour: string | undefined): string {
  const length = (pixels: number): string => `${(pixels * POINTS_A_PIXEL).toFixed(1)}pt`;
  const box =
    frame &&
    `draw, fill=white, inner xsep=2pt, ${FRAMES[frame]}, minimum width=${length(width)}, minimum height=${length(height)}`;
  return `\\node${options(colour, size < 18 ? 'font=\\scriptsize' : undefined, box)} at ${point(at)} {$${marked(label)}$}`;
}

function marked(label: PrintedMessage): string {
  return label
    .map((part) => (typeof part === 'object' && 'tokens' in part ? markedTerm(part) : latexPrinted([part])))
    .join('');
}

function markedTerm(term: PrintedTerm): string {
  const tokens: readonly RuledToken[] = term.tokens;
  const within = (token: RuledToken): Mark | undefined => token.within ?? token.mark;
  if (!tokens.some(within)) return latexPrinted([term]);
  const stretches: RuledToken[][] = [];
  for (const [i, token] of tokens.entries())
    if (i > 0 && within(tokens[i - 1]) === within(token)) stretches.at(-1)!.push(token);
    else stretches.push([token]);
  return stretches.map((stretch) => ruled(stretch.map(coloured).join(''), within(stretch[0]))).join('');
}

/** Unlike a group in braces, this keeps the space around an operator. */
function coloured(token: RuledToken): string {
  const body = latexPrinted([{ tokens: [token], text: '' }]);
  return token.mark ? `\\begingroup\\color{valley-${token.mark}}${body}\\endgroup ` : body;
}

function ruled(body: string, within: Mark | undefined): string {
  // The strut makes the lines of neighbours meet, and the empty groups keep the space around an operator at an end.
  const strutted = `\\vphantom{(}{}${body}{}`;
  const over = OVER.includes(within) ? `\\overline{${strutted}}` : strutted;
  return UNDER.includes(within) ? `\\underline{${over}}` : over;
}

/** A uniform B-spline with its ends pinned, as Bézier curves. */
function path({ points, curved }: LineShape): string {
  if (!curved || points.length < 3) return points.map(point).join(' -- ');
  const mix = (weights: readonly number[], ...ps: Point[]): string => {
    const total = weights.reduce((sum, weight) => sum + weight);
    const along = (axis: 0 | 1): number => ps.reduce((sum, p, i) => sum + weights[i] * p[axis], 0) / total;
    return point([along(0), along(1)]);
  };
  const curves = points.slice(1).map((b, i) => {
    const [a, c] = [points[i], points[i + 2] ?? b];
    return `.. controls ${mix([2, 1], a, b)} and ${mix([1, 2], a, b)} .. ${mix([1, 4, 1], a, b, c)}`;
  });
  return `${point(points[0])} -- ${mix([5, 1], points[0], points[1])} ${curves.join(' ')} -- ${point(points.at(-1)!)}`;
}

function point([x, y]: Point): string {
  return `(${Number(x.toFixed(1))}, ${Number(y.toFixed(1))})`;
}

function options(...given: (string | undefined)[]): string {
  const present = given.filter((option) => option !== undefined);
  return present.length > 0 ? `[${present.join(', ')}]` : '';
}
