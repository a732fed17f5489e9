import type { ReactNode } from 'react';
import { TextLink } from '../common/Action.tsx';
import type { Feature } from '../common/feature.ts';
import { allFeatures, keyLabel } from '../common/features.ts';
import { openDialog } from '../common/store.ts';
import styles from './help.module.css';

const GESTURES = [
  [
    'Click an item',
    'Selects it and shows where it came from. With Shift, adds it to the selection. With nothing selected, the buttons look at the whole board.',
  ],
  ['Point at a subterm', 'Shows its position and what rewrites it.'],
  ['Click a subterm of the selected item', 'Lists the steps at that position.'],
  ['Drop one rule on another', 'Lists the peaks of the two.'],
  ['Click a node of the tree', 'Goes there. A new step starts a branch, and the old one stays.'],
  ['Tab to a list, then ↑ and ↓', 'Selects from the keyboard.'],
];

const MARKS = [
  ['inner', 'inner redex'],
  ['outer', 'outer redex'],
  ['overlap', 'their overlap'],
  ['changed', 'what a step changed'],
];

const TOPICS: readonly Feature['topic'][] = ['Inferences', 'Presenting', 'The run', 'Drawing', undefined];

export default function Help(): ReactNode {
  return (
    <div className={`padded ${styles.help}`}>
      <section className="stack">
        <p>
          New to completion? <TextLink onClick={() => openDialog('lessons')}>Take the lessons</TextLink>.
        </p>
        <h3 className="heading">On the board</h3>
        <dl>
          {GESTURES.map(([gesture, effect]) => (
            <div key={gesture}>
              <dt>{gesture}</dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
        <h3 className="heading">Colours</h3>
        <p className="math cluster">
          {MARKS.map(([mark, meaning]) => (
            <span key={mark} data-mark={mark}>
              {meaning}
            </span>
          ))}
        </p>
        <p>
          <a className="link" href="third-party-notices.txt" target="_blank">
            Licences of the software and fonts in this page
          </a>
        </p>
      </section>
      <section className={styles.keys} aria-label="Shortcuts">
        {TOPICS.map((topic) => (
          <div key={topic ?? ''}>
            <h3 className="heading">{topic ?? 'Other keys'}</h3>
            <ul>
              {allFeatures()
                .flatMap((feature) => (feature.topic === topic && feature.commands) || [])
                .map(
                  ({ id, label, about, keys }) =>
                    keys && (
                      <li key={id} title={about}>
                        {label} <kbd>{keyLabel(keys[0])}</kbd>
                      </li>
                    ),
                )}
            </ul>
          </div>
        ))}
      </section>
    </div>
  );
}
