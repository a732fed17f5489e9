import type { ReactNode } from 'react';
import type { Diagnostic } from '../../core/formats/syntax/input-error.ts';
import { openDialog } from '../common/store.ts';
import { act } from '../common/worker.ts';
import { editor, hasPlace, replaceText } from './draft.ts';
import styles from './editor.module.css';
import { addIncludes, chooseFiles, useUnread } from './opening.ts';

/** Asks for the files that a problem includes, or says why it cannot be read. */
export default function UnreadDialog(): ReactNode {
  const { title, text, inspection } = useUnread(({ unread }) => unread!);
  const { missing, diagnostics, foreign } = inspection;
  if (missing.length > 0)
    return (
      <div className={`stack padded ${styles.unread}`}>
        <p>
          <strong>{title}</strong> includes {missing.length > 1 ? 'files' : 'a file'} that the page cannot
          fetch by itself:
        </p>
        <ul>
          {[...new Set(missing)].map((path) => (
            <li key={path}>
              <code>{path}</code>
            </li>
          ))}
        </ul>
        <p className="cluster">
          <button type="button" className="button primary" onClick={() => chooseFiles(addIncludes)}>
            Choose {missing.length > 1 ? 'the files' : 'the file'}…
          </button>
          <span className="muted">or drop {missing.length > 1 ? 'them' : 'it'} here.</span>
        </p>
      </div>
    );
  const [error] = diagnostics;
  return (
    <div className={`stack padded ${styles.unread}`}>
      <p>
        <strong>{title}</strong> cannot be read{foreign && ` as ${foreign}`}. Your work is unchanged.
      </p>
      <p className="failure" role="alert">
        {hasPlace(error) &&
          `${error.file ? `${error.file}, line` : 'Line'} ${error.line}, column ${error.column}: `}
        {error.message}
      </p>
      {hasPlace(error) && !error.file && (
        <>
          <Excerpt text={text} place={error} />
          <p>
            <button type="button" className="button" onClick={() => void mend(title, text)}>
              Mend it in the editor
            </button>
          </p>
        </>
      )}
    </div>
  );
}

/** The text gets a document of its own, so that mending it cannot cost the one that was open. */
async function mend(title: string, text: string): Promise<void> {
  await act(editor.open('', title, []));
  replaceText(text);
  openDialog('problem');
}

const CONTEXT = 36;

function Excerpt({ text, place }: { text: string; place: Diagnostic }): ReactNode {
  const line = text.split(/\r\n?|\n/, place.line).at(-1)!;
  const start = place.column - 1;
  const end = Math.min(place.endLine === place.line ? place.endColumn - 1 : line.length, start + CONTEXT);
  return (
    <pre>
      {line.slice(Math.max(0, start - CONTEXT), start)}
      <mark>{line.slice(start, end)}</mark>
      {line.slice(end, end + CONTEXT)}
    </pre>
  );
}
