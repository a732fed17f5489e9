import { type ReactNode, useCallback } from 'react';
import type { SinkingView } from '../../worker/features/decreasing/sinking.calls.ts';
import { remote } from '../../worker/session/protocol.ts';
import { TextLink } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { FailureView } from '../common/controls.tsx';
import { MessageView, PairView, plainText } from '../common/Math.tsx';
import { usePreferences, useView } from '../common/store.ts';
import { turnToFrame, useFrame, useViewField, useViewState } from '../common/view-state.ts';
import { act, useQuery } from '../common/worker.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { useFonts } from '../diagram/measure.ts';
import { Player } from '../diagram/Player.tsx';
import { history } from '../history/commands.ts';
import { peaks } from '../peaks/state.ts';
import { TreeFigure, TreesChoice } from '../trees/TreeFigure.tsx';
import { Bars } from './Bars.tsx';
import { Concluded } from './Concluded.tsx';
import styles from './decreasing.module.css';
import { drawLandscape, type Laid, laidOut, spokenPath } from './landscape.ts';

const sinking = remote<typeof import('../../worker/features/decreasing/sinking.calls.ts')>('sinking');

/** `parts` is the choice that leads here. */
export function SinkingProof({ parts }: { parts: ReactNode }): ReactNode {
  const [typed, type] = useViewField('equation');
  const suggested = useQuery(typed?.trim() ? undefined : sinking.suggestion());
  const equation = typed?.trim() || suggested.data?.text;
  return (
    <>
      <div className={styles.bar} data-controls>
        {parts}
        <label>
          Proof of
          <CodeField
            label="Equation whose proof is drawn"
            placeholder={equation ?? 's = t'}
            value={typed ?? equation ?? ''}
            onType={type}
          />
        </label>
      </div>
      {suggested.error && <FailureView failure={suggested.error} />}
      {equation ? (
        <SinkingPicture text={equation} isGoal={suggested.data?.isGoal} />
      ) : (
        !suggested.pending && (
          <p>
            Type an equation that follows from the axioms. Its proof is drawn here, and each inference lowers
            it.
          </p>
        )
      )}
    </>
  );
}

/** The last scene. A run that grows adds to it, and what was placed stays. */
let last: { family: number; order: string; key: number; fonts: number; laid: Laid } | undefined;

function laidFor({ family, order, key, landscape }: SinkingView, fonts: number): Laid {
  if (last?.key === key && last.fonts === fonts) return last.laid;
  const kept =
    last?.family === family && last.order === order && last.fonts === fonts ? last.laid.labels : [];
  const changed = kept.findIndex(
    ({ label }, i) => plainText(label) !== plainText(landscape.terms[i]?.label ?? []),
  );
  const pins = kept.slice(0, changed < 0 ? undefined : changed).map(({ at }) => at);
  last = { family, order, key, fonts, laid: laidOut(landscape, pins) };
  return last.laid;
}

function SinkingPicture({
  text: equation,
  isGoal,
}: {
  text: string;
  isGoal: boolean | undefined;
}): ReactNode {
  const { trees, focus } = useViewState();
  const wanted = useFrame();
  const request = { text: equation, frame: trees ? undefined : wanted, focus };
  const { data, error, pending } = useQuery(sinking.view(request));
  const inferences = useView((view) => view.inferences);
  const fonts = useFonts();
  const draw = useCallback(
    (view: SinkingView) => drawLandscape(view.landscape, laidFor(view, fonts), view),
    [fonts],
  );
  if (error) return <FailureView failure={error} />;
  if (!data) return <p className="muted">Looking for a proof…</p>;
  const { landscape, frame, nodes, event, conclusion, gaps, legend, focus: step } = data;
  const marked = step.by.id;
  if (trees)
    return (
      <TreeFigure
        name="The step in focus"
        call={sinking.animation(request)}
        legend={legend}
        marked={marked}
      />
    );

  function turnTo(index: number): unknown {
    const moved = act(history.goTo(nodes[index]));
    turnToFrame(index, nodes[index]);
    return moved;
  }
  function pick(picked: string): void {
    const [kind, number] = picked.split(' ');
    if (kind === 'step') useViewState.setState({ focus: Number(number) });
    else void act(peaks.deduce(gaps[Number(number)].peak, usePreferences.getState().grain));
  }
  const caption = (
    <div aria-busy={pending}>
      <Player
        index={frame}
        count={nodes.length}
        turnTo={turnTo}
        chosen={isGoal === false ? { equation } : undefined}
        place={inferences === 0 ? 'At the start' : `Inference ${inferences.toLocaleString('en')}`}
      />
      <p className="figure-said" aria-live="polite" aria-atomic>
        <MessageView message={event} /> <Concluded conclusion={conclusion} />{' '}
        {data.freshFrom === undefined && frame + 1 < nodes.length && (
          <TextLink data-controls onClick={() => turnTo(frame + 1)}>
            Skip to the next change
          </TextLink>
        )}
      </p>
      <p className={styles.focus}>
        The bold step is by {step.name}, <PairView {...step.by} />. Click another to see its redex.
      </p>
    </div>
  );
  return (
    <Diagram
      name="Sinking proof"
      of={data}
      draw={draw}
      onPick={pick}
      description={spokenPath(landscape, frame)}
      legend={legend}
      marked={marked}
      tools={<TreesChoice />}
      caption={caption}
      aside={<Bars view={data} />}
    />
  );
}
