import { Check, Copy, Download, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Markup } from '../../core/export/report-writers.ts';
import type { Exported } from '../../worker/features/export/export.calls.ts';
import { FailureView, type Choice } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { useView } from '../common/store.ts';
import type { Query } from '../common/worker.ts';
import { fileStem } from '../editor/opening.ts';
import styles from './export.module.css';

export type FormChoice<T> = Choice<T> & { readonly extension: string };

export const FOR_PEOPLE: readonly FormChoice<Markup>[] = [
  { value: 'latex', label: 'LaTeX', extension: 'tex' },
  { value: 'markdown', label: 'Markdown', extension: 'md' },
  { value: 'text', label: 'Plain text', extension: 'txt' },
];

const PREVIEW_LENGTH = 30_000;

/** A text to copy or download. The file's name is the document's title and the ending. */
export function ExportedText({
  reply: { data, error, pending },
  ending,
}: {
  reply: Query<Exported>;
  ending: string;
}): ReactNode {
  const name = fileStem(useView((view) => view.title)) + ending;
  const ready = pending ? undefined : data;
  return (
    <>
      <section className={styles.preview} aria-label="Preview" aria-busy={pending} tabIndex={0}>
        {error && !pending && <FailureView failure={error} />}
        {data && <pre>{data.text.slice(0, PREVIEW_LENGTH)}</pre>}
      </section>
      {ready?.cautions?.map((caution) => (
        <p key={caution} role="note" className={styles.caution}>
          <TriangleAlert aria-label="Warning" /> {caution}
        </p>
      ))}
      <div className="cluster">
        <CopyButton key={String(pending)} text={ready?.text} />
        <button
          type="button"
          className="button"
          disabled={!ready}
          onClick={() => download(name, ready!.file ?? ready!.text)}
        >
          <Download aria-hidden />
          Download
        </button>
        <p className="muted">
          {pending && 'Writing…'}
          {ready && ready.text.length > PREVIEW_LENGTH && 'Only the beginning is shown. '}
          {ready?.file && 'Needs amsmath and amssymb. The download is a whole document.'}
          {ready && ready.leftOut.length > 0 && `This format has no place for ${ready.leftOut.join(', ')}.`}
        </p>
      </div>
    </>
  );
}

function CopyButton({ text }: { text: string | undefined }): ReactNode {
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text!);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  return (
    <>
      <button
        type="button"
        className="button primary"
        disabled={text === undefined}
        onClick={() => void copy()}
      >
        {outcome === 'copied' ? <Check aria-hidden /> : <Copy aria-hidden />}
        {outcome === 'copied' ? 'Copied' : 'Copy'}
      </button>
      {outcome === 'refused' && (
        <p className="failure" role="alert">
          The browser does not allow copying. Select the text, or download it.
        </p>
      )}
    </>
  );
}
