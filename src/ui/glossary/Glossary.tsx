import { Fragment, type ReactNode } from 'react';
import { Prose } from '../common/Prose.tsx';
import { ENTRIES } from './entries.ts';
import styles from './glossary.module.css';

export default function Glossary(): ReactNode {
  return (
    <dl className={`padded ${styles.glossary}`} tabIndex={0} aria-label="Technical words">
      {ENTRIES.map(({ word, meaning }) => (
        <Fragment key={word}>
          <dt>{word}</dt>
          <dd data-unglossed>
            <Prose text={meaning} />
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
