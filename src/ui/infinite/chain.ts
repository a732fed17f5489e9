import type { Drawing, Shape, TextShape } from '../../core/formats/print/drawing.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { FamilyView } from '../../worker/features/infinite/infinite.calls.ts';
import { NOTE_SIZE } from '../diagram/measure.ts';
import { line, segment, text } from '../diagram/shapes.ts';
import { startingAt, widest } from '../diagram/columns.ts';

const ROW = 46;
const GAP = 9;
const ARROW = 26;
/** Beyond this width a rule goes under its overlap, not beside it. */
const WIDEST_ROW = 340;
const STACKED_ROWS = 3;
const NOTE = { size: NOTE_SIZE, tone: 'muted' } as const;

/** n = 2, with the parameters in italics. */
function pointLabel(point: string): PrintedMessage {
  const tokens = point
    .split(/([a-z])/)
    .map((part, i) => ({ text: part, role: i % 2 === 1 ? 'variable' : 'symbol', node: 0, end: 0 }) as const);
  return [{ tokens, text: point }];
}

/** A row for each member: the rules that overlap, their overlap, and the member. An arrow leads on to the next row. */
export function drawChain(family: FamilyView): Drawing {
  const { links } = family;
  const room = WIDEST_ROW - widest(links.map(({ source }) => text(source ? [source] : [])));
  return widest(links.map(({ rule }) => text(rule))) > room
    ? drawRows({ ...family, links: links.slice(0, STACKED_ROWS) }, true, false)
    : drawRows(family, false, text(family.next.rule).width <= room);
}

/** The predicted member is written out only if it `fits`, since it would otherwise shrink the whole picture. */
function drawRows({ links, next, members }: FamilyView, isStacked: boolean, fits: boolean): Drawing {
  const sources = links.map(({ source }) => (source ? text([source]) : text(['given'], undefined, NOTE)));
  const rules = links.map(({ rule, id }) => text(rule, undefined, { item: id }));
  const numbers = links.map(({ id }) => text([String(id)], undefined, { ...NOTE, item: id }));
  const predicted = text(next.rule, undefined, { tone: 'muted' });

  const parents = links.map((link) =>
    link.parents.map((id, i) =>
      text([String(id)], undefined, { size: NOTE_SIZE, tone: i === 0 ? 'outer' : 'inner', item: id }),
    ),
  );
  const numberX = (isStacked ? 0 : widest(sources) + GAP) + ARROW + GAP;
  const ruleX = numberX + widest(numbers) + GAP;
  const pointX =
    (isStacked ? widest(sources) : ruleX + widest(fits ? [...rules, predicted] : rules)) + 2 * GAP;
  const drop = isStacked ? 0.7 * ROW : 0;
  const pitch = ROW + drop;
  const point = (value: string, y: number): TextShape =>
    startingAt(text(pointLabel(value), undefined, NOTE), pointX, y);

  const shapes = links.flatMap((link, i): Shape[] => {
    const y = i * pitch;
    const source = startingAt(sources[i], 0, y);
    const [outer, inner] = parents[i];
    const pair = outer ? [outer, text([', '], undefined, NOTE), inner] : [];
    let x = -GAP - pair.reduce((sum, { width }) => sum + width, 0);
    const fed = link.parents.includes(links[i - 1]?.id);
    const [fromX, fromY] = [numberX + widest(numbers) / 2, y - ROW + 11];
    const toX = isStacked ? fromX : source.at[0];
    return [
      ...pair.map((label) => startingAt(label, (x += label.width) - label.width, y)),
      source,
      isStacked
        ? line(
            [
              [6, y + 16],
              [6, y + drop],
              [numberX - GAP, y + drop],
            ],
            { arrow: 'step', tone: 'muted' },
          )
        : segment([source.width + GAP, y], [numberX - GAP, y], { arrow: 'step', tone: 'muted' }),
      startingAt(numbers[i], numberX, y + drop),
      startingAt(rules[i], ruleX, y + drop),
      point(link.point, y),
      ...(fed
        ? [
            line(
              [
                [fromX, fromY],
                [fromX, fromY + 11],
                [toX + (fromX - toX) / 4, y - 24],
                [toX, y - 16],
              ],
              { arrow: 'step', curved: true, tone: 'accent' },
            ),
          ]
        : []),
    ];
  });
  let y = links.length * pitch - 0.3 * ROW;
  if (members > links.length) {
    shapes.push(startingAt(text(['⋮'], undefined, NOTE), ruleX + GAP, y - 4));
    y += 0.45 * ROW;
  }
  const label = text(['predicted next'], undefined, NOTE);
  if (!fits)
    return [
      ...shapes,
      startingAt(text(['predicted next: ', ...pointLabel(next.point)], undefined, NOTE), ruleX, y),
    ];
  return [
    ...shapes,
    startingAt(label, ruleX - GAP - label.width, y),
    startingAt(predicted, ruleX, y),
    point(next.point, y),
  ];
}
