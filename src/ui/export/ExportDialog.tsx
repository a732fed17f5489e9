import type { ReactNode } from 'react';
import type { Form, ExportSubject } from '../../worker/features/export/export.calls.ts';
import { Segmented, type Choice } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';
import styles from './export.module.css';
import { useExport } from './state.ts';
import { FOR_PEOPLE, ExportedText, type FormChoice } from './ExportedText.tsx';

const api = remote<typeof import('../../worker/features/export/export.calls.ts')>('export');

const SUBJECTS: readonly Choice<ExportSubject>[] = [
  { value: 'system', label: 'Equations and rules' },
  { value: 'run', label: 'Derivation' },
  { value: 'step', label: 'Last inference' },
  { value: 'problem', label: 'Problem' },
];

const FOR_TOOLS: readonly FormChoice<Form>[] = [
  { value: 'eqs', label: '.eqs', about: 'The problem language.', extension: 'eqs' },
  { value: 'trs', label: '.trs', about: 'WST and COPS.', extension: 'trs' },
  { value: 'ari', label: 'ARI', extension: 'ari' },
  { value: 'tptp', label: 'TPTP', extension: 'p' },
  { value: 'xtc', label: 'XTC', about: 'The XML of the termination problem database.', extension: 'xml' },
  { value: 'srs', label: '.srs', about: 'String rewriting.', extension: 'srs' },
  { value: 'kbmag', label: 'KBMAG', extension: 'rws' },
  { value: 'json', label: 'JSON', extension: 'json' },
];

export default function ExportDialog(): ReactNode {
  const { subject, form: wanted, items } = useExport();
  const isAbstract = useView((view) => view.kind === 'ars');
  const isUnread = useView((view) => view.draft !== undefined);
  const forms = subject === 'system' || subject === 'problem' ? [...FOR_PEOPLE, ...FOR_TOOLS] : FOR_PEOPLE;
  const form = forms.find(({ value }) => value === wanted) ?? forms[0];
  const reply = useQuery(api.write(subject, form.value, items === 'rules'));
  const { data: mixture } = useQuery(api.mixture(subject, form.value));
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
      {mixture && (
        <Segmented
          label="Items"
          value={items}
          choices={[
            { value: 'all', label: `All ${mixture.rules + mixture.equations} as rules` },
            { value: 'rules', label: 'The rules alone' },
          ]}
          onChange={(value) => useExport.setState({ items: value })}
        />
      )}
      {isUnread && (
        <p className="muted">
          The editor’s text has an error, so this is about the last text without one. Save and Share keep
          both.
        </p>
      )}
      <ExportedText
        reply={reply}
        ending={`${subject === 'problem' ? '' : ` ${subject}`}.${form.extension}`}
      />
    </div>
  );
}
