import { Maximize2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Action } from '../common/Action.tsx';
import { Tip } from '../common/controls.tsx';
import { openDialog } from '../common/store.ts';
import { Findings } from './Findings.tsx';
import { TextEditor } from './TextEditor.tsx';
import styles from './editor.module.css';

export function ProblemPanel(): ReactNode {
  return (
    <div className={styles.panel}>
      <header>
        <h2 className="heading">Problem</h2>
        <Tip text="A large editor, beside the problem as it is read.">
          <Action className="quiet small" onClick={() => openDialog('problem')}>
            How it is read
            <Maximize2 aria-hidden />
          </Action>
        </Tip>
      </header>
      <TextEditor />
      <Findings />
    </div>
  );
}
