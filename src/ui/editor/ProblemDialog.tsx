import type { ReactNode } from 'react';
import type { ProblemReading } from '../../worker/features/editor/editor.calls.ts';
import { MessageView } from '../common/Math.tsx';
import { useDraft } from './draft.ts';
import styles from './editor.module.css';
import { Findings } from './Findings.tsx';
import { TextEditor } from './TextEditor.tsx';

export default function ProblemDialog(): ReactNode {
  const inspection = useDraft((draft) => draft.inspection);
  return (
    <div className={styles.dialog}>
      <div className={styles.panel}>
        <TextEditor />
        <Findings roomy />
      </div>
      <section className={`stack padded ${styles.reading}`} aria-label="How it is read" tabIndex={0}>
        {inspection?.reading ? (
          <ReadingView reading={inspection.reading} />
        ) : (
          inspection && <p className="muted">The text has an error, so there is no reading yet.</p>
        )}
      </section>
    </div>
  );
}

const ARITIES = ['Constants', 'Unary', 'Binary', 'Ternary'];

function ReadingView({
  reading: { kind, contents, variables, symbols, items, unlisted },
}: {
  reading: ProblemReading;
}): ReactNode {
  const arities = [...new Set(symbols.map(({ arity }) => arity))].sort((a, b) => a - b);
  const groupName = (arity: number): string =>
    kind === 'words' ? 'Letters' : kind === 'ars' ? 'Elements' : (ARITIES[arity] ?? `Arity ${arity}`);
  return (
    <>
      <h3 className="heading">Names</h3>
      <dl>
        {kind === 'terms' && (
          <Entry term="Variables">
            {variables.length > 0 ? <span className="variable">{variables.join(', ')}</span> : 'none'}
          </Entry>
        )}
        {arities.map((arity) => (
          <Entry key={arity} term={groupName(arity)}>
            {symbols
              .filter((symbol) => symbol.arity === arity)
              .map(({ shown }) => shown)
              .join(', ')}
          </Entry>
        ))}
      </dl>
      <Unlisted count={unlisted.symbols} />
      <h3 className="heading">{contents}</h3>
      <dl>
        {items.map(({ label, pair }, i) => (
          <Entry key={i} term={label}>
            <MessageView message={pair} />
          </Entry>
        ))}
      </dl>
      <Unlisted count={unlisted.items} />
    </>
  );
}

function Entry({ term, children }: { term: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{term}</dt>
      <dd className="math">{children}</dd>
    </>
  );
}

function Unlisted({ count }: { count: number }): ReactNode {
  return count > 0 && <p className="muted">And {count.toLocaleString('en')} more.</p>;
}
