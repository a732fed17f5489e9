import type { ReactNode } from 'react';
import type { FormulaView, RowView, SectionView } from '../../worker/features/properties/view.ts';
import { MatrixView, MessageView } from '../common/Math.tsx';
import { Diagram } from '../diagram/Diagram.tsx';
import { drawGraph } from '../diagram/graph.ts';
import styles from './properties.module.css';

const MAX_UNFOLDED = 3;

/** A proof as a list of its moves, each of which unfolds. */
export function Proof({ sections }: { sections: readonly SectionView[] }): ReactNode {
  return sections.map((section, i) => (
    <details key={i} className={styles.section} open={sections.length <= MAX_UNFOLDED}>
      <summary>
        {sections.length > 1 && <span className="muted">{i + 1}. </span>}
        {section.title}
      </summary>
      <Section {...section} />
    </details>
  ));
}

function Section({ text, formulas, groups, graph }: SectionView): ReactNode {
  return (
    <div className="stack">
      <MessageView as="p" message={text} />
      {formulas.length > 0 && (
        <div className={`math ${styles.formulas}`}>
          {formulas.map((formula, i) => (
            <Formula key={i} formula={formula} />
          ))}
        </div>
      )}
      {groups.map(({ label, rows, more }) => (
        <div key={label}>
          <h3 className="heading">{label}</h3>
          <ProofRows rows={rows} more={more} />
        </div>
      ))}
      {graph && <Diagram name="Dependency graph" of={graph} draw={drawGraph} />}
    </div>
  );
}

function Formula({ formula }: { formula: FormulaView }): ReactNode {
  return (
    <span>
      {formula.map((part, i) =>
        'matrix' in part ? <MatrixView key={i} rows={part.matrix} /> : <MessageView key={i} message={part} />,
      )}
    </span>
  );
}

export function ProofRows({ rows, more }: { rows: readonly RowView[]; more: number }): ReactNode {
  return (
    <ul className={styles.rows}>
      {rows.map(({ tag, pair, note }, i) => (
        <li key={i}>
          {tag && <span className={styles.tag}>{tag}</span>}
          <MessageView as="span" className="math" message={pair} />
          {note && <MessageView as="span" className={`math ${styles.note}`} message={note} />}
        </li>
      ))}
      {more > 0 && <li className="muted">and {more.toLocaleString('en')} more</li>}
    </ul>
  );
}
