import { Dices } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Help, Level } from '../../course/exercises/kinds/task-line.ts';
import type { Recipe } from '../../worker/features/exercises/making.calls.ts';
import { Segmented, type Choice } from '../common/controls.tsx';
import styles from './dialogs.module.css';
import { chooseRecipe, helpsOf } from './recipe.ts';

const ORIGINS: readonly Choice<Recipe['origin']>[] = [
  { value: 'seed', label: 'A seed' },
  { value: 'problem', label: 'The open problem' },
];

const LEVELS: readonly Choice<Level>[] = [
  { value: 'easy', label: 'Easy' },
  { value: 'medium', label: 'Medium' },
  { value: 'hard', label: 'Hard' },
];

const THEORIES: readonly Choice<'free' | 'ac'>[] = [
  { value: 'free', label: 'Free' },
  { value: 'ac', label: 'Modulo AC' },
];

const LABELLED: readonly Choice<string>[] = [
  { value: '', label: 'Steps' },
  { value: 'elements', label: 'Elements' },
];

export function RecipeFields({ recipe }: { recipe: Recipe }): ReactNode {
  const { kind, origin, level, seed, count, subject } = recipe;
  const toggle = (help: Help, on: boolean): void =>
    chooseRecipe(({ without }) => ({
      without: on ? without.filter((other) => other !== help) : [...without, help],
    }));
  return (
    <div className={styles.choices}>
      <span>From</span>
      <Segmented
        label="From"
        value={origin}
        choices={ORIGINS}
        onChange={(value) => chooseRecipe({ origin: value })}
      />
      {origin === 'seed' && (
        <>
          <span>Level</span>
          <Segmented
            label="Level"
            value={level}
            choices={LEVELS}
            onChange={(value) => chooseRecipe({ level: value })}
          />
          {(kind === 'unify' || kind === 'complete') && (
            <>
              <span>Symbols</span>
              <Segmented
                label="Symbols"
                value={recipe.isModulo ? 'ac' : 'free'}
                choices={THEORIES}
                onChange={(value) => chooseRecipe({ isModulo: value === 'ac' })}
              />
            </>
          )}
          <span>Seed</span>
          <div className="cluster">
            <Whole
              label="Seed"
              value={seed}
              least={0}
              most={999_999_999}
              onChange={(value) => chooseRecipe({ seed: value })}
            />
            <button
              type="button"
              className="button"
              onClick={() => chooseRecipe({ seed: Math.floor(Math.random() * 1e6) })}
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
              onChange={(value) => chooseRecipe({ count: value })}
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
            onChange={(event) => chooseRecipe({ subject: event.target.value })}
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
            onChange={(value) => chooseRecipe({ subject: value })}
          />
        </>
      )}
      <span>Allow</span>
      <div role="group" aria-label="Allow">
        {helpsOf(kind).map(({ value, label }) => (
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
