import { useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { Budget } from '../../worker/api/properties.ts';
import type { AnswerView, Source } from '../../worker/properties-view.ts';
import { FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { useView } from '../common/store.ts';
import { remote, useQuery, type Answer } from '../common/worker.ts';
import { Evidence } from './Evidence.tsx';
import { Rows } from './Proof.tsx';
import styles from './properties.module.css';

const api = remote<typeof import('../../worker/api/properties.ts')>('properties');

const SUBJECTS: readonly Choice<Source | 'order'>[] = [
  { value: 'rules', label: 'This state', about: 'The rules on the board, without its equations' },
  { value: 'input', label: 'Input as rules', about: 'The problem, with each pair read from left to right' },
  { value: 'order', label: 'Proof of the order', about: 'Why the order of this run is well-founded' },
];

const QUESTIONS = [
  { id: 'terminates', label: 'Terminating?' },
  { id: 'confluent', label: 'Confluent?' },
] as const;

type Question = (typeof QUESTIONS)[number]['id'];

const WORDS = { yes: 'Yes', no: 'No', unknown: 'Unknown' };

export default function Properties(): ReactNode {
  const hasRules = useView((view) => view.ruleCount > 0);
  const hasProof = useView((view) => view.order.kind === 'termination');
  const [wanted, setSubject] = useState<Source | 'order'>();
  const [question, setQuestion] = useState<Question>('terminates');
  const choices = SUBJECTS.filter(({ value }) => value !== 'order' || hasProof);
  const subject = choices.find(({ value }) => value === wanted)?.value ?? (hasRules ? 'rules' : 'input');
  return (
    <div className="stack padded">
      <div className="cluster">
        <Segmented label="System" value={subject} choices={choices} onChange={setSubject} />
      </div>
      {subject === 'order' ? (
        <OrderProof />
      ) : (
        <Questions key={subject} source={subject} open={question} onOpen={setQuestion} />
      )}
    </div>
  );
}

/** Decreasing diagrams by rule labelling, for the Decreasingness tab. */
export function RuleLabels(): ReactNode {
  const reply = useQuery(api.labelled());
  return (
    <>
      <Reply reply={reply} />
      <Rules source="input" reply={reply} />
    </>
  );
}

function OrderProof(): ReactNode {
  return <Reply reply={useQuery(api.orderProof())} />;
}

interface QuestionsProps {
  readonly source: Source;
  readonly open: Question;
  readonly onOpen: (question: Question) => void;
}

function Questions({ source, open, onOpen }: QuestionsProps): ReactNode {
  const revision = useView((view) => view.revision);
  // A long search is for one question about one state.
  const [harder, setHarder] = useState<string>();
  const budgetOf = (question: Question): Budget => (harder === `${question} ${revision}` ? 'hard' : 'quick');
  const replies = {
    terminates: useQuery(api.terminates(source, budgetOf('terminates'))),
    confluent: useQuery(api.confluent(source, budgetOf('confluent'))),
  };
  const system = useQuery(api.system(source)).data;
  const { data, pending } = replies[open];
  const isHard = budgetOf(open) === 'hard';
  return (
    <Tabs className="stack" selectedKey={open} onSelectionChange={(key) => onOpen(key as Question)}>
      <TabList className={styles.questions} aria-label="Questions">
        {QUESTIONS.map(({ id, label }) => {
          const answer = replies[id].pending ? undefined : (replies[id].data?.answer ?? 'unknown');
          return (
            <Tab key={id} id={id}>
              {label} <b data-answer={answer}>{answer ? WORDS[answer] : '…'}</b>
            </Tab>
          );
        })}
      </TabList>
      <TabPanel id={open} className="stack">
        {system && <Scope source={source} equations={system.equations} />}
        <Reply reply={replies[open]} />
        {(isHard ? pending : !pending && data?.answer === 'unknown') && (
          <div className="cluster">
            <button
              type="button"
              className="button"
              onClick={() => setHarder(isHard ? undefined : `${open} ${revision}`)}
            >
              {isHard ? 'Give up' : 'Search for up to a minute'}
            </button>
          </div>
        )}
        <Rules source={source} reply={replies[open]} />
      </TabPanel>
    </Tabs>
  );
}

/** Completion turns and adds rules, so an answer about the board must not pass for one about the input. */
function Scope({ source, equations }: { source: Source; equations: number }): ReactNode {
  if (source === 'input' && equations === 0) return null;
  const aside = equations === 1 ? 'one equation is' : `${equations.toLocaleString('en')} equations are`;
  return (
    <p className="muted">
      This is about the rules {source === 'input' ? 'alone' : 'now on the board, not the input'}
      {equations > 0 && `; ${aside} left aside`}.
    </p>
  );
}

function Rules({
  source,
  reply: { data, pending },
}: {
  source: Source;
  reply: Answer<AnswerView>;
}): ReactNode {
  const system = useQuery(api.system(source)).data;
  const labels = new Map(pending ? [] : data?.labels?.map(([rule, label]) => [String(rule), label]));
  return (
    system &&
    system.rules.length > 0 &&
    (source === 'input' || labels.size > 0) && (
      <section className={styles.section}>
        <h3>{labels.size > 0 ? 'The rules and their labels' : 'The rules, as read'}</h3>
        <Rows
          more={system.more}
          rows={system.rules.map((row) =>
            labels.has(row.tag!) ? { ...row, note: [`[${labels.get(row.tag!)}]`] } : row,
          )}
        />
      </section>
    )
  );
}

/** An answer about an earlier state is never shown. */
function Reply({ reply: { data, error, pending } }: { reply: Answer<AnswerView> }): ReactNode {
  if (pending) return <p className="muted">Searching for a proof or a counterexample…</p>;
  return error ? <FailureView failure={error} /> : data && <Evidence view={data} />;
}
