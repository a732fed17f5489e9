import type { ReactNode } from 'react';
import type { InterreductionView, StageView } from '../../worker/features/canonical/canonical.calls.ts';
import { Action } from '../common/Action.tsx';
import { Segmented } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { useChosenText } from '../common/view-state.ts';
import styles from './canonical.module.css';
import { RuleList } from './RuleList.tsx';

/** The paper's name for a stage's result, and how it is made. */
function describe(name: StageView['name'], ordered: boolean): [ReactNode, string] {
  const letter = ordered ? 'Q' : 'R';
  const dotted = (dots: number): ReactNode => <span data-dots={dots}>{letter}</span>;
  switch (name) {
    case 'start':
      return [ordered ? 'E, R' : 'R', 'The system as it stands.'];
    case 'orient':
      return ['Q', 'Take the rules, and the equations that the order orients.'];
    case 'dot':
      return [dotted(1), 'Normalise the right sides, and keep one of any rules that are then variants.'];
    case 'ddot':
      return [dotted(2), 'Drop each rule whose left side another rule rewrites.'];
    case 'strict':
      return [
        'R′',
        'Drop each rule whose left side properly encompasses that of a rule, or of an oriented instance of an equation.',
      ];
    case 'equations':
      return ['E′', 'Normalise the equations with R′, and drop the trivial ones. The result is E′ with R′.'];
  }
}

/** Interreduction, one stage at a time. */
export function Stages({
  view,
  linked,
  stale,
}: {
  view: InterreductionView;
  linked: boolean;
  stale: boolean;
}): ReactNode {
  const { stages, order, note, warning } = view;
  const [chosen, choose] = useChosenText('interreduction');
  const stage = stages.find(({ name }) => name === chosen) ?? stages[0];
  const next = stages.at(stages.indexOf(stage) + 1);
  const choices = stages.map(({ name }, i) => ({
    value: name,
    label: (
      <span className={styles.stage} role="img" aria-label={i === 0 ? 'Start' : `Stage ${i}`}>
        {describe(name, order !== undefined)[0]}
      </span>
    ),
  }));
  const idle = stages.length > 1 && stages.every(({ changed }) => changed === 0);
  return (
    <section className={`stack ${styles.stages}`} aria-label="Interreduction" aria-busy={stale}>
      <h3 className="heading">
        {order === undefined ? 'Métivier’s interreduction' : 'Ordered interreduction'}
      </h3>
      {stages.length > 1 && (
        <div className="cluster">
          <Segmented label="Stage" value={stage.name} choices={choices} onChange={choose} />
          <Action onClick={() => choose(next?.name ?? 'start')}>{next ? 'Next stage' : 'Again'}</Action>
        </div>
      )}
      <p aria-live="polite" aria-atomic>
        {describe(stage.name, order !== undefined)[1]}{' '}
        <span className="muted">
          {stage.name === 'start'
            ? idle && 'No stage changes it.'
            : stage.changed === 0 && 'Here that changes nothing.'}
        </span>
      </p>
      {stage.name === 'start' && order !== undefined && (
        <p className="muted">
          The order is <code className={styles.order}>{order}</code>
        </p>
      )}
      {stage.count === 0 ? (
        <p className="muted">There is no {stage.name === 'equations' ? 'equation' : 'rule'}.</p>
      ) : (
        <RuleList label="Stage" list={stage} linked={linked} />
      )}
      {!next && <MessageView as="p" className={warning ? styles.warning : 'muted'} message={note} />}
    </section>
  );
}
