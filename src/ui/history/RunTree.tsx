import { linkHorizontal } from 'd3-shape';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Dot } from '../../worker/features/history/tree.calls.ts';
import { CommandButton, DropMenu } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { act, remote, useQuery } from '../common/worker.ts';
import { history } from './commands.ts';
import styles from './history.module.css';

const trees = remote<typeof import('../../worker/features/history/tree.calls.ts')>('tree');
const problem = remote<typeof import('../../worker/features/editor/problem.calls.ts')>('problem');

/** The grid of the tree, in pixels. */
const DX = 18;
const DY = 27;
const MARGIN = 17;
/** Nodes are fetched in pages of this many depths. */
const PAGE = 60;

/** What stands on a change of order or calculus. */
const SETTINGS: Partial<Record<Dot['kind'], string>> = {
  order: '>',
  finite: 'f',
  ground: 'g',
  infinite: 'i',
  ordered: 'o',
  linear: 'l',
};

const link = linkHorizontal();

export function RunTree(): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState(0);
  const from = Math.max(0, (page - 1) * PAGE);
  const { data } = useQuery(trees.tree(from, (page + 2) * PAGE));
  const { node, inferences, canUndo, canRedo } = useView(
    useShallow(({ node, inferences, canUndo, canRedo }) => ({ node, inferences, canUndo, canRedo })),
  );
  const groups = useMemo(() => grouped(data?.dots ?? []), [data]);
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
      <div className={styles.transport} data-repeats data-empty={(!canUndo && !canRedo) || undefined}>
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
            {groups.map((dots) => {
              const [{ id, depth, lane, parentLane, place }] = dots;
              return (
                parentLane !== undefined && (
                  <path
                    key={id}
                    data-place={place}
                    d={link({ source: at(depth - 1, parentLane), target: at(depth, lane) }) ?? ''}
                  />
                )
              );
            })}
            {groups.map((dots) => (
              <g key={dots[0].id} transform={`translate(${at(dots[0].depth, dots[0].lane).join(' ')})`}>
                <Steps dots={dots} head={dots.find(({ id }) => id === node)?.id} />
              </g>
            ))}
          </svg>
        </div>
      </div>
    </nav>
  );
}

/** Steps in a row that work on one equation or rule. */
function grouped(dots: readonly Dot[]): Dot[][] {
  const groups: Dot[][] = [];
  for (const dot of dots.toSorted((a, b) => a.lane - b.lane || a.depth - b.depth)) {
    const last = groups.at(-1)?.at(-1);
    if (last?.item !== undefined && last.item === dot.item && last.lane === dot.lane)
      groups.at(-1)!.push(dot);
    else groups.push([dot]);
  }
  return groups;
}

/** One group, under the number of its rule. The number is struck out if the steps remove it. Most groups outlast a step. */
const Steps = memo(
  function Steps({ dots, head }: { dots: readonly Dot[]; head: number | undefined }): ReactNode {
    const [{ item, kind, place }, last] = [dots[0], dots.at(-1)!];
    const width = dots.length * DX - 2;
    const name = SETTINGS[kind] ?? String(item ?? '');
    return (
      <g
        className={styles.steps}
        data-place={place}
        data-final={last.isFinal || undefined}
        data-removed={last.kind === 'delete' || undefined}
      >
        <rect x={1 - DX / 2} y={-9} width={width} height={18} rx={item === undefined ? 2 : 7} />
        {name.length * 6.5 < width && <text x={((dots.length - 1) * DX) / 2}>{name}</text>}
        {dots.map((dot, i) => (
          <g
            key={dot.id}
            transform={`translate(${i * DX})`}
            data-node={dot.id}
            data-lane={dot.lane}
            data-place={dot.place}
            data-head={dot.id === head || undefined}
            onClick={() => void act(history.goTo(dot.id))}
          >
            <title>{titleOf(dot)}</title>
            <rect x={-DX / 2} y={-DY / 2} width={DX} height={DY} />
            {dot.id === head && <polygon points="0,9 5,16 -5,16" />}
          </g>
        ))}
      </g>
    );
  },
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
);

function titleOf({ kind, inferences, item }: Dot): string {
  if (kind === 'start') return 'The start';
  if (kind === 'order') return 'Another order';
  return item === undefined ? `On in KB${SETTINGS[kind]}` : `Step ${inferences}: ${kind} ${item}`;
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
