import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../core/formats/input-error.ts';
import type { Reading } from '../../worker/api/editor.ts';
import { currentView } from '../common/store.ts';
import { applyFix, replaceText, useDraft } from './draft.ts';
import styles from './editor.module.css';
import { openIncoming } from './opening.ts';

/** Under the editor: what is wrong with the text, or else what its names were taken for. */
export function Findings({ most = 1 }: { most?: number }): ReactNode {
  const inspection = useDraft((draft) => draft.inspection);
  if (!inspection) return null;
  const { diagnostics, reading, foreign, missing } = inspection;
  const more = diagnostics.length - most;
  return (
    <div className={styles.findings} aria-live="polite">
      {diagnostics.slice(0, most).map((diagnostic, i) => (
        <Finding key={i} diagnostic={diagnostic} />
      ))}
      {missing.length > 0 && (
        <Action
          label="Supply the included files…"
          run={() =>
            void openIncoming({ title: 'Pasted problem', text: useDraft.getState().text, others: new Map() })
          }
        />
      )}
      {(more > 0 || !reading) && (
        <p className="muted">
          {more > 0 && `${more} more. `}
          {!reading && 'The board keeps the last problem that could be read.'}
        </p>
      )}
      {reading && foreign && (
        <p>
          <span className="muted">Read as {foreign}.</span>{' '}
          <Action label="Translate it" run={() => replaceText(currentView().source)} />
        </p>
      )}
      {reading && <Names reading={reading} />}
    </div>
  );
}

function Finding({ diagnostic: { severity, line, message, fixes } }: { diagnostic: Diagnostic }): ReactNode {
  return (
    <div className={styles.finding} data-severity={severity}>
      {severity === 'error' ? <CircleAlert aria-label="Error" /> : <TriangleAlert aria-label="Warning" />}
      <p>
        Line {line}: {message}
      </p>
      {fixes.length > 0 && (
        <p className={styles.fixes}>
          {fixes.map((fix) => (
            <Action key={fix.label} label={fix.label} run={() => applyFix(fix)} />
          ))}
        </p>
      )}
    </div>
  );
}

const NAMES_SHOWN = 12;

function Names({
  reading: { kind, contents, variables, symbols, declaration },
}: {
  reading: Reading;
}): ReactNode {
  if (kind === 'ars') return <p className="muted">Read as {contents}.</p>;
  const names = kind === 'words' ? symbols.map(({ shown }) => shown) : variables;
  const noun = kind === 'words' ? 'letters' : 'variables';
  if (names.length === 0) return <p className="muted">No {noun}.</p>;
  return (
    <p className={styles.names}>
      <span className="muted">
        {declaration ? 'Variables, guessed' : kind === 'words' ? 'Letters' : 'Variables'}:{' '}
      </span>
      <span className="math">
        <span className={kind === 'words' ? undefined : 'variable'}>
          {names.slice(0, NAMES_SHOWN).join(', ')}
        </span>
        {names.length > NAMES_SHOWN && ', …'}
      </span>{' '}
      {declaration && <Action label="Declare" run={() => declare(declaration)} />}
    </p>
  );
}

/** The line goes under the comments at the top. */
function declare(line: string): void {
  replaceText(useDraft.getState().text.replace(/^(?:#.*\r?\n)*/, (comments) => `${comments}${line}\n`));
}

function Action({ label, run }: { label: string; run: () => void }): ReactNode {
  return (
    <button type="button" className="link" onClick={run}>
      {label}
    </button>
  );
}
