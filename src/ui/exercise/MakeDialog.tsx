import { Check, Dices, Download, Link } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Help, Kind, Level } from '../../course/exercises/task-line.ts';
import type { Handout, Recipe } from '../../worker/api/making.ts';
import type { Failure } from '../../worker/protocol.ts';
import { FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { download } from '../common/download.ts';
import { openDialog } from '../common/store.ts';
import { act, ask, remote, useQuery } from '../common/worker.ts';
import styles from './course.module.css';
import { LabelledGraph } from './LabelledGraph.tsx';
import { Numbered, Statement } from './Statement.tsx';

const making = remote<typeof import('../../worker/api/making.ts')>('making');

const KINDS: readonly Choice<Kind>[] = [
  { value: 'unify', label: 'Unify', about: 'Find most general unifiers.' },
  { value: 'normalize', label: 'Normalise', about: 'Rewrite terms to normal form.' },
  { value: 'orient', label: 'Orient', about: 'Compare terms in an order, or find an order.' },
  { value: 'peaks', label: 'Peaks', about: 'Find all critical pairs, and mark the prime ones.' },
  { value: 'complete', label: 'Complete', about: 'Complete equations on the board.' },
  { value: 'decreasing', label: 'Decreasing', about: 'Label an abstract rewrite system.' },
];

const ORIGINS: readonly Choice<Recipe['origin']>[] = [
  { value: 'seed', label: 'A seed' },
  { value: 'problem', label: 'The open problem' },
];

const LEVELS: readonly Choice<Level>[] = [
  { value: 'easy', label: 'Easy' },
  { value: 'medium', label: 'Medium' },
  { value: 'hard', label: 'Hard' },
];

const LABELLED: readonly Choice<string>[] = [
  { value: '', label: 'Steps' },
  { value: 'elements', label: 'Elements' },
];

const BOARD_HELPS: readonly Choice<Help>[] = [
  { value: 'run', label: 'Run' },
  { value: 'hint', label: 'Hint and Step' },
  { value: 'peaks', label: 'The list of peaks' },
];

const WRITTEN_HELPS: readonly Choice<Help>[] = [{ value: 'check', label: 'Check, with feedback' }];

/** The choices outlast the dialog, so that the lecturer can try an exercise and come back. */
const useRecipe = create<Recipe>(() => ({
  kind: 'unify',
  without: ['run', 'hint'],
  origin: 'seed',
  level: 'medium',
  seed: 1,
  count: 1,
  subject: '',
}));

const choose = useRecipe.setState;

export default function MakeDialog(): ReactNode {
  const chosen = useRecipe();
  const helps = chosen.kind === 'complete' ? BOARD_HELPS : WRITTEN_HELPS;
  const recipe: Recipe = {
    ...chosen,
    without: helps.map(({ value }) => value).filter((help) => chosen.without.includes(help)),
    count: chosen.origin === 'seed' ? chosen.count : 1,
  };
  const { data, error, pending } = useQuery(making.preview(recipe));
  const solved = useQuery(recipe.origin === 'problem' && data ? making.isSolved(recipe) : undefined);
  return (
    <div className={`stack padded ${styles.dialog}`}>
      <Segmented
        label="Kind"
        value={recipe.kind}
        choices={KINDS}
        onChange={(kind) => choose({ kind, subject: '' })}
      />
      <div className={styles.making}>
        <Choices recipe={recipe} helps={helps} />
        <section className={`stack ${styles.preview}`} aria-label="Preview" aria-busy={pending} tabIndex={0}>
          {error && <FailureView failure={{ ...error, diagnostic: undefined }} />}
          {data && <Statement statement={data.statement} />}
          {solved.data === false && !solved.pending && (
            <p className="failure" role="alert">
              Valley found no solution of a size to be done by hand. This exercise may have none.
            </p>
          )}
          {data?.statement.graph ? (
            <LabelledGraph statement={data.statement} />
          ) : (
            data && (
              <div className={styles.lists}>
                <Numbered label="Given" items={data.statement.given} />
                <Numbered
                  label="Questions"
                  items={data.statement.questions.filter((question) =>
                    question.some((part) => typeof part !== 'string'),
                  )}
                />
              </div>
            )
          )}
        </section>
      </div>
      <Handouts recipe={recipe} link={data?.link} stale={pending} />
    </div>
  );
}

function Choices({ recipe, helps }: { recipe: Recipe; helps: readonly Choice<Help>[] }): ReactNode {
  const { kind, origin, level, seed, count, subject } = recipe;
  const toggle = (help: Help, on: boolean): void =>
    choose(({ without }) => ({
      without: on ? without.filter((other) => other !== help) : [...without, help],
    }));
  return (
    <div className={styles.choices}>
      <span>From</span>
      <Segmented
        label="From"
        value={origin}
        choices={ORIGINS}
        onChange={(value) => choose({ origin: value })}
      />
      {origin === 'seed' && (
        <>
          <span>Level</span>
          <Segmented
            label="Level"
            value={level}
            choices={LEVELS}
            onChange={(value) => choose({ level: value })}
          />
          <span>Seed</span>
          <div className="cluster">
            <Whole
              label="Seed"
              value={seed}
              least={0}
              most={999_999_999}
              onChange={(value) => choose({ seed: value })}
            />
            <button
              type="button"
              className="button"
              onClick={() => choose({ seed: Math.floor(Math.random() * 1e6) })}
            >
              <Dices aria-hidden />
              Another
            </button>
          </div>
          <span>Copies</span>
          <div className="cluster">
            <Whole
              label="Copies"
              value={count}
              least={1}
              most={1000}
              onChange={(value) => choose({ count: value })}
            />
            <span className="muted">
              {count > 1 ? `seeds ${seed} to ${seed + count - 1}` : 'each its own seed'}
            </span>
          </div>
        </>
      )}
      {origin === 'problem' && kind === 'normalize' && (
        <>
          <span>Terms</span>
          <input
            className="field code"
            aria-label="Terms"
            placeholder="With commas between them"
            spellCheck={false}
            value={subject}
            onChange={(event) => choose({ subject: event.target.value })}
          />
        </>
      )}
      {origin === 'problem' && kind === 'decreasing' && (
        <>
          <span>Label</span>
          <Segmented
            label="Label"
            value={subject}
            choices={LABELLED}
            onChange={(value) => choose({ subject: value })}
          />
        </>
      )}
      <span>Allow</span>
      <div role="group" aria-label="Allow">
        {helps.map(({ value, label }) => (
          <label key={value} className={`cluster ${styles.help}`}>
            <input
              type="checkbox"
              checked={!recipe.without.includes(value)}
              onChange={(event) => toggle(value, event.target.checked)}
            />
            {label}
          </label>
        ))}
      </div>
    </div>
  );
}

interface WholeProps {
  readonly label: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  readonly onChange: (value: number) => void;
}

function Whole({ label, value, least, most, onChange }: WholeProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      type="number"
      className="field"
      aria-label={label}
      min={least}
      max={most}
      value={draft ?? value}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.value);
        if (target.value !== '') onChange(Math.min(most, Math.max(least, Math.floor(target.valueAsNumber))));
      }}
    />
  );
}

function Handouts({
  recipe,
  link,
  stale,
}: {
  recipe: Recipe;
  link: string | undefined;
  stale: boolean;
}): ReactNode {
  const [copied, setCopied] = useState<{ link: string; refused?: boolean }>();
  const [writing, setWriting] = useState<Handout>();
  const [failure, setFailure] = useState<Failure>();
  const address = location.origin + location.pathname;
  const several = recipe.count > 1;

  async function save(handout: Handout): Promise<void> {
    setWriting(handout);
    const outcome = await ask(making.write(recipe, handout, address));
    setWriting(undefined);
    setFailure(outcome?.ok === false ? outcome : undefined);
    if (outcome?.ok) download(outcome.value.name, outcome.value.content as BlobPart);
  }

  async function copy(hash: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(address + hash);
      setCopied({ link: hash });
    } catch {
      setCopied({ link: hash, refused: true });
    }
  }

  const button = (handout: Handout, label: string): ReactNode => (
    <button
      type="button"
      className="button"
      disabled={!link || writing !== undefined}
      onClick={() => void save(handout)}
    >
      <Download aria-hidden />
      {writing === handout ? 'Writing…' : label}
    </button>
  );
  const mine = copied?.link === link ? copied : undefined;
  return (
    <>
      <div className="cluster">
        <button
          type="button"
          className="button primary"
          disabled={!link}
          onClick={() => void act(making.open(recipe)).then(() => openDialog(undefined))}
        >
          Try it
        </button>
        <span className={`muted ${styles.push}`}>Hand out</span>
        {several ? (
          button('links', 'Links')
        ) : (
          <button type="button" className="button" disabled={!link || stale} onClick={() => void copy(link!)}>
            {mine && !mine.refused ? <Check aria-hidden /> : <Link aria-hidden />}
            {mine && !mine.refused ? 'Copied' : 'Copy the link'}
          </button>
        )}
        {button('file', several ? 'Files' : 'File')}
        <span className={`muted ${styles.apart}`}>LaTeX</span>
        {button('sheet', 'Sheet')}
        {button('solutions', 'Solutions')}
      </div>
      {mine?.refused && (
        <input
          className="field code"
          aria-label="Link"
          readOnly
          autoFocus
          value={address + mine.link}
          onFocus={(event) => event.target.select()}
        />
      )}
      {failure && <FailureView failure={failure} />}
    </>
  );
}
