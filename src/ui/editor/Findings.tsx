import { CircleAlert, TriangleAlert } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Diagnostic } from '../../core/formats/syntax/input-error.ts';
import type { ProblemReading } from '../../worker/features/editor/editor.calls.ts';
import { panels } from '../common/features.ts';
import { currentView, openDialog, useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { applyFix, diagnosticsOf, editor, hasPlace, replaceText, useDraft } from './draft.ts';
import styles from './editor.module.css';
import { openIncoming } from './opening.ts';

/** Under the editor: what is wrong with the text, or else what its names were taken for. */
export function Findings({ roomy = false }: { roomy?: boolean }): ReactNode {
  const inspection = useDraft((draft) => draft.inspection);
  const diagnostics = useDraft(useShallow(diagnosticsOf));
  const { data: overridden } = useQuery(editor.overridden());
  useEffect(() => useDraft.setState({ overridden }), [overridden]);
  const staged = useView((view) => panels('workspaces', view).length > 0);
  if (!inspection) return null;
  const { reading, foreign, missing } = inspection;
  const shown = roomy ? diagnostics : diagnostics.slice(0, 1);
  const more = diagnostics.length - shown.length;
  // A board that is in sight says this itself.
  const isBehind = !reading && (roomy || staged);
  return (
    <div className={styles.findings} aria-live="polite">
      {shown.map((diagnostic, i) => (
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
      {(more > 0 || isBehind) && (
        <p className="muted">
          {more > 0 && (
            <>
              <Action label={`${more} more`} run={() => openDialog('problem')} />{' '}
            </>
          )}
          {isBehind && 'The page keeps the last problem that could be read.'}
        </p>
      )}
      {reading && foreign && (
        <p>
          <span className="muted">Read as {foreign}.</span>{' '}
          <Action label="Translate it" run={() => replaceText(currentView().source)} />
        </p>
      )}
      {reading && <Names reading={reading} terse={shown.length > 0} />}
    </div>
  );
}

function Finding({ diagnostic }: { diagnostic: Diagnostic }): ReactNode {
  const { severity, line, message, fixes } = diagnostic;
  return (
    <div className={styles.finding} data-severity={severity}>
      {severity === 'error' ? <CircleAlert aria-label="Error" /> : <TriangleAlert aria-label="Warning" />}
      <p>
        {hasPlace(diagnostic) && `Line ${line}: `}
        {message}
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

/** Under a warning there is little room, and it has said what matters. */
function Names({ reading, terse }: { reading: ProblemReading; terse: boolean }): ReactNode {
  const { kind, presents, contents, variables, symbols, declaration } = reading;
  if (kind === 'ars') return <p className="muted">Read as {contents}.</p>;
  const names = kind === 'words' ? symbols.map(({ shown }) => shown) : variables;
  if (names.length === 0)
    return !terse && <p className="muted">No {kind === 'words' ? 'letters' : 'variables'}.</p>;
  if (kind === 'words') return <NameList label={`Letters of a ${presents}`} names={names} />;
  if (!declaration) return <NameList label="Variables" names={names} className="variable" />;
  // A variable that the guess has missed shows among the constants.
  const constants = symbols.filter(({ arity }) => arity === 0).map(({ shown }) => shown);
  return (
    <>
      <NameList label="Variables, guessed" names={names} className="variable">
        <Action label="Declare" run={() => declare(declaration)} />
      </NameList>
      {constants.length > 0 && !terse && <NameList label="Constants" names={constants} />}
    </>
  );
}

const NAMES_SHOWN = 12;

function NameList({
  label,
  names,
  className,
  children,
}: {
  label: string;
  names: readonly string[];
  className?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <p className={styles.names}>
      <span className="muted">{label}: </span>
      <span className="math">
        <span className={className}>{names.slice(0, NAMES_SHOWN).join(', ')}</span>
        {names.length > NAMES_SHOWN && ', …'}
      </span>{' '}
      {children}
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
