import { linkHorizontal } from 'd3-shape';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Dot } from '../../worker/features/history/tree.calls.ts';
import { CommandButton, DropMenu } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { history } from './commands.ts';
import styles from './history.module.css';

const trees = remote<typeof import('../../worker/features/history/tree.calls.ts')>('tree');
const problem = remote<typeof import('../../worker/features/editor/problem.calls.ts')>('problem');

/** The grid of the tree, in pixels. */
const DX = 24;
const DY = 22;
const MARGIN = 14;
/** Nodes are fetched in pages of this many depths. */
const PAGE = 100;

/** A change of order or calculus is square. An inference is round, and bears its key. */
const SETTINGS = { order: '>', finite: 'f', ground: 'g', infinite: 'i', ordered: 'o', linear: 'l' };
const GLYPHS: Record<Dot['kind'], string> = {
  ...SETTINGS,
  start: '',
  orient: 'O',
  simplify: 'S',
  delete: 'X',
  compose: 'M',
  collapse: 'C',
  deduce: 'D',
};

const link = linkHorizontal();

export function RunTree(): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState(0);
  const from = Math.max(0, (page - 1) * PAGE);
  const { data } = useQuery(trees.tree(from, (page + 2) * PAGE));
  const { node, inferences, canUndo, canRedo } = useView((view) => view);
  const { headDepth = 0, headLane = 0 } = data ?? {};

  useEffect(() => {
    const element = scroller.current!;
    const x = MARGIN + headDepth * DX;
    const y = MARGIN + headLane * DY;
    if (x < element.scrollLeft + DX || x > element.scrollLeft + element.clientWidth - DX)
      element.scrollLeft = x - element.clientWidth * 0.7;
    if (y < element.scrollTop + DY / 2 || y > element.scrollTop + element.clientHeight - DY / 2)
      element.scrollTop = y - element.clientHeight / 2;
  }, [headDepth, headLane]);

  // The picture is only as wide as the nodes fetched, since browsers draw very wide SVG badly.
  const at = (depth: number, lane: number): [number, number] => [
    MARGIN + (depth - from) * DX,
    MARGIN + lane * DY,
  ];
  const height = 2 * MARGIN + ((data?.lanes ?? 1) - 1) * DY;
  return (
    <nav className={styles.run} aria-label="History">
      <div className={styles.transport} data-repeats>
        <CommandButton id="start" className="icon" disabled={!canUndo}>
          <ChevronFirst aria-hidden />
        </CommandButton>
        <CommandButton id="back" className="icon" disabled={!canUndo}>
          <ChevronLeft aria-hidden />
        </CommandButton>
        <span className={styles.count}>
          {inferences.toLocaleString('en')} of{' '}
          {Math.max(inferences, data?.tipInferences ?? 0).toLocaleString('en')}
        </span>
        <CommandButton id="forward" className="icon" disabled={!canRedo}>
          <ChevronRight aria-hidden />
        </CommandButton>
        <CommandButton id="end" className="icon" disabled={!canRedo}>
          <ChevronLast aria-hidden />
        </CommandButton>
        <Earlier />
      </div>
      <div
        ref={scroller}
        className={styles.tree}
        tabIndex={0}
        role="group"
        aria-label="Tree of inferences"
        onScroll={({ currentTarget }) => setPage(Math.floor(currentTarget.scrollLeft / DX / PAGE))}
      >
        <div style={{ width: 2 * MARGIN + (data?.depth ?? 0) * DX, height }}>
          <svg width={3 * PAGE * DX} height={height} style={{ marginLeft: from * DX }} aria-hidden>
            {data?.dots.map(
              ({ id, depth, lane, parentLane, place }) =>
                parentLane !== undefined && (
                  <path
                    key={id}
                    data-place={place}
                    d={link({ source: at(depth - 1, parentLane), target: at(depth, lane) }) ?? ''}
                  />
                ),
            )}
            {data?.dots.map((dot) => (
              <g
                key={dot.id}
                transform={`translate(${at(dot.depth, dot.lane).join(' ')})`}
                data-node={dot.id}
                data-lane={dot.lane}
                data-place={dot.place}
                data-head={dot.id === node || undefined}
                onClick={() => void act(history.goTo(dot.id))}
              >
                <title>{titleOf(dot)}</title>
                <rect x={-8.5} y={-8.5} width={17} height={17} rx={dot.kind in SETTINGS ? 2 : 8.5} />
                <text>{GLYPHS[dot.kind]}</text>
              </g>
            ))}
          </svg>
        </div>
      </div>
    </nav>
  );
}

function titleOf({ kind, inferences }: Dot): string {
  if (kind === 'start') return 'The start';
  if (kind === 'order') return 'Another order';
  return kind in SETTINGS ? `On in KB${GLYPHS[kind]}` : `${inferences}: ${kind}`;
}

function Earlier(): ReactNode {
  const { data = [] } = useQuery(trees.earlierRuns());
  const entries = data.map((about, i) => ({
    id: String(i),
    label: `Earlier problem ${i + 1}`,
    about,
    run: () => act(problem.restore(i)),
  }));
  return entries.length > 0 && <DropMenu label="Earlier" className="quiet small" entries={entries} />;
}
