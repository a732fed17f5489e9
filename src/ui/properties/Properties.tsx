import { type ReactNode, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { BudgetName } from '../../worker/features/properties/properties.calls.ts';
import type { RuleSource } from '../../worker/features/properties/view.ts';
import { Action } from '../common/Action.tsx';
import { type Choice, Segmented } from '../common/controls.tsx';
import { NoRules } from '../common/NoRules.tsx';
import { useView } from '../common/store.ts';
import { useChoice, useChosenText } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { properties } from './api.ts';
import { PropertyReply } from './Evidence.tsx';
import styles from './properties.module.css';
import { Rules } from './Rules.tsx';

const SUBJECTS: readonly Choice<RuleSource | 'labels' | 'order'>[] = [
  { value: 'rules', label: 'This state', about: 'The rules on the board, without its equations' },
  { value: 'input', label: 'Input as rules', about: 'The problem, with each pair read from left to right' },
  {
    value: 'labels',
    label: 'Rule labels',
    about: 'Decreasing diagrams for the input as a linear rewrite system, which need not terminate',
  },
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
  // An answer about some of the typed rules would be taken for one about all.
  const isPartOfInput = useView((view) => view.hasTypedRulesLeft);
  const hasProof = useView((view) => view.order.kind === 'termination');
  const [wanted, setSubject] = useChoice('properties', SUBJECTS);
  const [asked, setQuestion] = useChosenText('question');
  const question = asked === 'confluent' ? asked : 'terminates';
  const choices = SUBJECTS.filter(({ value }) => value !== 'order' || hasProof);
  const subject =
    choices.find(({ value }) => value === wanted)?.value ?? (hasRules && !isPartOfInput ? 'rules' : 'input');
  return (
    <div className="stack padded">
      <div className="cluster" data-controls>
        {' '}
        <Segmented label="System" value={subject} choices={choices} onChange={setSubject} />
      </div>
      {subject === 'order' ? (
        <OrderProof />
      ) : subject === 'labels' ? (
        <RuleLabels />
      ) : subject === 'rules' && !hasRules ? (
        <NoRules>Without rules no term rewrites, so termination and confluence hold trivially.</NoRules>
      ) : (
        <Questions key={subject} source={subject} open={question} onOpen={setQuestion} />
      )}
    </div>
  );
}

function OrderProof(): ReactNode {
  return <PropertyReply reply={useQuery(properties.orderProof())} />;
}

/** The input's peaks, closed by decreasing diagrams whose labels are rules. */
function RuleLabels(): ReactNode {
  const reply = useQuery(properties.labelled());
  return (
    <>
      <PropertyReply reply={reply} />
      <Rules source="input" reply={reply} />
    </>
  );
}

interface QuestionsProps {
  readonly source: RuleSource;
  readonly open: Question;
  readonly onOpen: (question: Question) => void;
}

function Questions({ source, open, onOpen }: QuestionsProps): ReactNode {
  const revision = useView((view) => view.revision);
  // A long search is for one question about one state.
  const [harder, setHarder] = useState<string>();
  const budgetOf = (question: Question): BudgetName =>
    harder === `${question} ${revision}` ? 'hard' : 'quick';
  const replies = {
    terminates: useQuery(properties.terminates(source, budgetOf('terminates'))),
    confluent: useQuery(properties.confluent(source, budgetOf('confluent'))),
  };
  const system = useQuery(properties.system(source)).data;
  const { data, pending } = replies[open];
  const isHard = budgetOf(open) === 'hard';
  return (
    <Tabs className="stack" selectedKey={open} onSelectionChange={(key) => onOpen(key as Question)}>
      <TabList className={styles.questions} aria-label="Questions" data-with-picture>
        {QUESTIONS.map(({ id, label }) => {
          const answer = replies[id].pending ? undefined : (replies[id].data?.answer ?? 'unknown');
          return (
            <Tab key={id} id={id}>
              {label} <b data-answer={answer}>{answer ? WORDS[answer] : '…'}</b>
            </Tab>
          );
        })}
      </TabList>
      <TabPanel key={open} id={open} className="stack">
        {system && <Scope source={source} equations={system.equations} />}
        <PropertyReply reply={replies[open]} />
        {(isHard ? pending : !pending && data?.answer === 'unknown') && (
          <div className="cluster">
            <Action onClick={() => setHarder(isHard ? undefined : `${open} ${revision}`)}>
              {isHard ? 'Give up' : 'Search for up to a minute'}
            </Action>
          </div>
        )}
        <Rules source={source} reply={replies[open]} />
      </TabPanel>
    </Tabs>
  );
}

/** Completion turns and adds rules, so an answer about the board must not pass for one about the input. */
function Scope({ source, equations }: { source: RuleSource; equations: number }): ReactNode {
  if (source === 'input' && equations === 0) return null;
  const aside = equations === 1 ? 'one equation is' : `${equations.toLocaleString('en')} equations are`;
  return (
    <p className="muted">
      This is about the rules {source === 'input' ? 'alone' : 'now on the board, not the input'}
      {equations > 0 && `; ${aside} left aside`}.
    </p>
  );
}
