import { Check, Copy, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Form, Subject } from '../../worker/api/export.ts';
import { FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';
import styles from './export.module.css';
import { useExport } from './state.ts';

const api = remote<typeof import('../../worker/api/export.ts')>('export');

const SUBJECTS: readonly Choice<Subject>[] = [
  { value: 'system', label: 'Equations and rules' },
  { value: 'run', label: 'Derivation' },
  { value: 'step', label: 'Last inference' },
  { value: 'problem', label: 'Problem' },
];

type FormChoice = Choice<Form> & { readonly extension: string };

const FOR_PEOPLE: readonly FormChoice[] = [
  { value: 'latex', label: 'LaTeX', extension: 'tex' },
  { value: 'markdown', label: 'Markdown', extension: 'md' },
  { value: 'text', label: 'Plain text', extension: 'txt' },
];

const FOR_TOOLS: readonly FormChoice[] = [
  { value: 'eqs', label: '.eqs', about: 'The problem language.', extension: 'eqs' },
  { value: 'trs', label: '.trs', about: 'WST and COPS.', extension: 'trs' },
  { value: 'ari', label: 'ARI', extension: 'ari' },
  { value: 'tptp', label: 'TPTP', extension: 'p' },
  { value: 'xtc', label: 'XTC', about: 'The XML of the termination problem database.', extension: 'xml' },
  { value: 'srs', label: '.srs', about: 'String rewriting.', extension: 'srs' },
  { value: 'kbmag', label: 'KBMAG', extension: 'rws' },
  { value: 'json', label: 'JSON', extension: 'json' },
];

const PREVIEW_LENGTH = 30_000;

export default function ExportDialog(): ReactNode {
  const { subject, form: wanted } = useExport();
  const title = useView((view) => view.title);
  const isAbstract = useView((view) => view.kind === 'ars');
  const forms = subject === 'system' || subject === 'problem' ? [...FOR_PEOPLE, ...FOR_TOOLS] : FOR_PEOPLE;
  const form = forms.find(({ value }) => value === wanted) ?? forms[0];
  const { data, error, pending } = useQuery(api.write(subject, form.value));
  const ready = pending ? undefined : data;
  const name = `${title.replace(/\.\w{1,4}$/, '')}${subject === 'problem' ? '' : ` ${subject}`}.${form.extension}`;
  return (
    <div className={`stack padded ${styles.export}`}>
      {!isAbstract && (
        <Segmented
          label="What"
          value={subject}
          choices={SUBJECTS}
          onChange={(value) => useExport.setState({ subject: value })}
        />
      )}
      <Segmented
        label="Format"
        value={form.value}
        choices={forms}
        onChange={(value) => useExport.setState({ form: value })}
      />
      <section className={styles.preview} aria-label="Preview" aria-busy={pending} tabIndex={0}>
        {error && !pending && <FailureView failure={error} />}
        {data && <pre>{data.text.slice(0, PREVIEW_LENGTH)}</pre>}
      </section>
      <div className="cluster">
        <CopyButton key={`${subject} ${form.value}`} text={ready?.text} />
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
    </div>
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
