import { Ban, CornerDownRight, Info, Lightbulb } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { RULES_AS_EQUATIONS, type Notice, type View } from '../../worker/session/protocol.ts';
import { Action } from '../common/Action.tsx';
import { MessageView } from '../common/Math.tsx';
import { usePage, useView } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { Chooser } from './Chooser.tsx';
import styles from './dock.module.css';
import { useChoosing } from './state.ts';

const ProgressChart = lazy(() => import('./ProgressChart.tsx'));

const ICONS = { step: CornerDownRight, hint: Lightbulb, refusal: Ban, info: Info };

/** Under the lists: what just happened or why it could not, a choice of steps, or Run's progress. */
export function Dock(): ReactNode {
  const view = useView((whole) => whole);
  const { notice, running, busy } = view;
  const presenting = usePage(({ mode }) => mode === 'present');
  const target = useChoosing((state) => state.target);
  if (running)
    return (
      <Suspense>
        <ProgressChart samples={running} />
      </Suspense>
    );
  const shown = notice ?? { tone: 'info', message: [welcome(view)], offers: [], items: [] };
  return (
    <>
      {target && <Chooser key={JSON.stringify({ ...target, picked: undefined })} target={target} />}
      <div aria-live="polite" aria-atomic hidden={target !== undefined}>
        {!busy && !(presenting && (view.isLecture || view.note || !notice) && shown.tone !== 'refusal') && (
          <NoticeView
            key={shown.tone}
            notice={shown.offers.length > 0 ? shown : { ...shown, offers: view.verdict.onBoard ?? [] }}
          />
        )}
      </div>
    </>
  );
}

/** What to do first. */
function welcome({ canRedo, equationCount, off, hasTypedRules }: View): string {
  if (canRedo)
    return 'Press → to play the steps ahead one by one, or take your own: they start a new branch.';
  if (equationCount === 0) return 'Write one equation a line, such as f(f(x)) = g(x).';
  if (hasTypedRules) return RULES_AS_EQUATIONS;
  return `Select an equation and press Orient.${off.length > 0 ? '' : ' Hint names a good next step, and Run does them all.'}`;
}

function NoticeView({ notice: { tone, message, offers } }: { notice: Notice }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'refusal' ? 'alert' : undefined}>
      <Icon aria-hidden />
      <p>
        <MessageView message={message} />{' '}
        {offers.map(({ label, call }) => (
          <Action key={label} className="small" onClick={() => void act(call)}>
            {label}
          </Action>
        ))}
      </p>
    </div>
  );
}
