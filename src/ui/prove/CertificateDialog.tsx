import { useState, type ReactNode } from 'react';
import type { ProofClaim, ProofFormat } from '../../worker/features/prove/certificates.calls.ts';
import type { RuleSource } from '../../worker/features/properties/view.ts';
import { Segmented, type Choice } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';
import styles from '../export/export.module.css';
import { FOR_PEOPLE, ExportedText, type FormChoice } from '../export/ExportedText.tsx';
import { useChoices, useQuestion } from './state.ts';

const api = remote<typeof import('../../worker/features/prove/certificates.calls.ts')>('certificates');

const CLAIMS: readonly Choice<ProofClaim>[] = [
  { value: 'goal', label: 'Goal', about: 'The proof or disproof of the equation in the tab Prove' },
  {
    value: 'completion',
    label: 'Completion',
    about: 'That the board holds a complete or ground-complete system for the input',
  },
  { value: 'termination', label: 'Termination' },
  { value: 'confluence', label: 'Confluence' },
];

const SOURCES: readonly Choice<RuleSource>[] = [
  { value: 'input', label: 'Of the input' },
  { value: 'rules', label: 'Of the current rules' },
];

const FORMS: readonly FormChoice<ProofFormat>[] = [
  ...FOR_PEOPLE,
  { value: 'cpf3', label: 'CPF 3', about: 'For CeTA 3.', extension: 'cpf.xml' },
  { value: 'cpf2', label: 'CPF 2', about: 'For CeTA 2.', extension: 'cpf.xml' },
];

export default function CertificateDialog(): ReactNode {
  const { claim, form } = useChoices();
  const { text: goal, flat } = useQuestion();
  const [source, setSource] = useState<RuleSource>(useView((view) => view.ruleCount > 0) ? 'rules' : 'input');
  const { extension } = FORMS.find(({ value }) => value === form)!;
  return (
    <div className={`stack padded ${styles.export}`}>
      <div className="cluster">
        <Segmented
          label="What"
          value={claim}
          choices={CLAIMS}
          onChange={(value) => useChoices.setState({ claim: value })}
        />
        {(claim === 'termination' || claim === 'confluence') && (
          <Segmented label="System" value={source} choices={SOURCES} onChange={setSource} />
        )}
      </div>
      <Segmented
        label="Format"
        value={form}
        choices={FORMS}
        onChange={(value) => useChoices.setState({ form: value })}
      />
      <ExportedText
        reply={useQuery(api.writeProof(claim, form, { goal, flat, source }))}
        ending={` ${claim}.${extension}`}
      />
    </div>
  );
}
