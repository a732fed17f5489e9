import { PICTURE_LIMIT } from '../../../core/explain/peaks/pictures.ts';
import type { Formula } from '../../../core/explain/properties/order-lines.ts';
import { outlineOf, type ProofSection } from '../../../core/explain/properties/termination.ts';
import type { GraphPicture } from '../../../core/formats/print/drawing.ts';
import { type Marking, pairText, positionText, printMessage } from '../../../core/formats/print/print.ts';
import type { Loop } from '../../../core/kernel/properties/loop.ts';
import type { CheckedProof } from '../../../core/kernel/termination/check.ts';
import type { Conversion } from '../../../core/rewriting/conversion.ts';
import { type Position, replaceAt } from '../../../core/terms/position.ts';
import { substitute } from '../../../core/terms/substitution.ts';
import { equal, type Term } from '../../../core/terms/term.ts';
import { counted } from '../../../core/wording/message.ts';
import type { Session } from '../../session/session.ts';
import type { FormulaView, SectionView } from './view.ts';

export const MAX_ROWS = 80;
const MAX_NODES = 24;
const MAX_EDGES = 60;

export function proofView(session: Session, checked: CheckedProof): SectionView[] {
  return outlineOf(checked, MAX_ROWS).map((section) => ({
    ...sectionView(session, section),
    graph: section.hasGraph ? graphView(session, checked) : undefined,
  }));
}

export function sectionView(session: Session, { formulas, ...rest }: ProofSection): SectionView {
  const asTerms = { ...session.problem.notation, words: false };
  const formulaView = (formula: Formula): FormulaView =>
    formula.map((part) =>
      typeof part === 'object' && 'matrix' in part ? part : printMessage([part], asTerms),
    );
  return { ...session.print(rest), formulas: formulas.map(formulaView) };
}

/** Nothing, if a drawing would be a tangle. */
function graphView({ problem }: Session, { graph, components }: CheckedProof): GraphPicture | undefined {
  const { pairs } = graph;
  if (pairs.length === 0 || pairs.length > MAX_NODES) return undefined;
  const home = new Map(components.flatMap((component) => component.map((pair) => [pair, component])));
  const ids = new Map(pairs.map((pair, i) => [pair, `P${i + 1}`]));
  const edges = pairs.flatMap((from) =>
    graph.successors(from).map((to) => {
      const onCycle = home.has(from) && home.get(from) === home.get(to);
      return { from: ids.get(from)!, to: ids.get(to)!, tone: onCycle ? 'accent' : 'muted' } as const;
    }),
  );
  const nodes = [...ids].map(([pair, id]) => {
    const title = pairText(pair, '→', problem.notation);
    return { id, label: [id], title, frame: 'round', tone: home.has(pair) ? 'accent' : 'muted' } as const;
  });
  return edges.length === 0 || edges.length > MAX_EDGES ? undefined : { nodes, edges };
}

/** Once round the loop, step by step with each redex marked, and then a second time at a stroke. */
export function loopView(session: Session, { position, sigma }: Loop, steps: Conversion): GraphPicture {
  const node = (id: number, term: Term, ...marks: Marking[]): GraphPicture['nodes'][number] => ({
    id: String(id),
    label: [session.term(term, { limit: PICTURE_LIMIT, marks })],
  });
  const copy = (at: Position): Marking => ({ position: at, mark: 'changed' });
  const count = steps.length;
  const end = steps[count - 1].target;
  const isCycle = equal(steps[0].source, end);
  const nodes = steps.map((step, i) =>
    node(i, step.source, {
      position: step.position,
      pattern: session.problem.notation.words ? step.by.left : undefined,
      mark: 'outer',
    }),
  );
  const edges = steps.map((step, i) => ({
    from: String(i),
    to: String(isCycle ? (i + 1) % count : i + 1),
    label: [`rule ${step.by.item.id} at ${positionText(step.position)}`],
  }));
  if (isCycle) return { nodes, edges };
  const again = replaceAt(end, position, substitute(end, sigma));
  const repeat = (from: number): GraphPicture['edges'][number] => ({
    from: String(from),
    to: String(from + 1),
    arrow: count > 1 ? 'steps' : 'step',
    stroke: 'dashed',
    tone: 'muted',
    label: from === count ? [`the same ${count > 1 ? counted(count, 'step') : 'step'}`] : undefined,
  });
  return {
    nodes: [
      ...nodes,
      node(count, end, copy(position)),
      node(count + 1, again, copy([...position, ...position])),
      { id: String(count + 2), label: [{ math: '⋯' }], tone: 'muted' },
    ],
    edges: [...edges, repeat(count), repeat(count + 1)],
  };
}
