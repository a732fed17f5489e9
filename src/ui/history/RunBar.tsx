import type { ReactNode } from 'react';
import styles from './history.module.css';
import { RunTree } from './RunTree.tsx';
import { VerdictBox } from './VerdictBox.tsx';

/** The foot of the page: the run as a tree, and the verdict. */
export function RunBar(): ReactNode {
  return (
    <footer className={styles.bar}>
      <RunTree />
      <VerdictBox />
    </footer>
  );
}
