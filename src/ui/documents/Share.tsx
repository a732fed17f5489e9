import { type ReactNode, useRef, useState } from 'react';
import { Action } from '../common/Action.tsx';
import { Segmented } from '../common/controls.tsx';
import { currentViewpoint } from '../common/viewpoint.ts';
import { useQuery } from '../common/worker.ts';
import styles from './documents.module.css';
import { documents } from './opening.ts';
import { saveRunFile } from './StorageWarning.tsx';

/** Mail programs and course platforms often break links longer than this. */
const SAFE_LENGTH = 8000;

const CONTENTS = [
  { value: 'all', label: 'With the whole tree' },
  { value: 'problem', label: 'The problem alone' },
] as const;

export default function Share(): ReactNode {
  const [content, setContent] = useState<'all' | 'problem'>('all');
  const [copied, setCopied] = useState<string>();
  const [viewpoint] = useState(currentViewpoint);
  const field = useRef<HTMLInputElement>(null);
  const { data, pending } = useQuery(
    documents.link(content === 'all', content === 'all' ? viewpoint : undefined),
  );
  const link = data && !pending ? location.origin + location.pathname + data : undefined;

  function copy(): void {
    field.current?.select();
    // Without the clipboard, as on a page that is not secure, the link is at least selected.
    navigator.clipboard?.writeText(link!).then(
      () => setCopied(link),
      () => {},
    );
  }

  return (
    <div className={`stack padded ${styles.dialog}`}>
      <div>
        <Segmented label="What the link holds" value={content} choices={CONTENTS} onChange={setContent} />
      </div>
      {link && (
        <div className="cluster">
          <input
            ref={field}
            className={`field code ${styles.grow}`}
            aria-label="Link"
            readOnly
            value={link}
            onFocus={(event) => event.target.select()}
          />
          <Action className="primary" onClick={copy}>
            {copied === link ? 'Copied' : 'Copy'}
          </Action>
        </div>
      )}
      {link && (
        <p className="muted">
          Everything is in the link itself, after the #, so nothing reaches a server. It opens as a new
          document{content === 'all' && ', on the view that you see now'}. Earlier problems are left out.
        </p>
      )}
      {link && (
        <details>
          <summary>Embed it in a course page</summary>
          <textarea
            className={`field code ${styles.embed}`}
            aria-label="HTML to embed"
            readOnly
            rows={3}
            onFocus={(event) => event.target.select()}
            value={`<iframe title="Valley" width="100%" height="560" src="${link.replace('#', '?embed#')}"></iframe>`}
          />
        </details>
      )}
      {!pending && (!link || link.length > SAFE_LENGTH) && (
        <p role="alert">
          {link
            ? `At ${link.length.toLocaleString('en')} characters, a mail program may break this link.`
            : 'This is too long for a link.'}{' '}
          <Action className="small" onClick={() => void saveRunFile()}>
            Save as a file
          </Action>
        </p>
      )}
    </div>
  );
}
