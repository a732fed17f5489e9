import { useState, type ReactNode } from 'react';
import { DropMenu, FailureView, Segmented, type Choice } from '../common/controls.tsx';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { useQuery } from '../common/worker.ts';
import { structure } from './api.ts';
import { Automaton } from './Automaton.tsx';
import { Braids } from './Braids.tsx';
import { CayleyGraph } from './CayleyGraph.tsx';
import { Forms } from './Forms.tsx';
import styles from './structure.module.css';

type Part = 'forms' | 'automaton' | 'cayley' | 'braids';

const VIEWS: readonly Choice<Part>[] = [
  { value: 'forms', label: 'Normal forms' },
  { value: 'automaton', label: 'Automaton' },
];

const PICTURES = [
  { id: 'cayley', label: 'Cayley graph', about: 'The elements, and the path of a word through them' },
  { id: 'braids', label: 'Braids', about: 'Words as strands, and a rewrite step as a move' },
] as const;

export default function StructureTab(): ReactNode {
  const [chosen, setPart] = useState<Part>('forms');
  const [unfolded, setUnfolded] = useState<number>();
  const status = useView(({ verdict }) => verdict.status);
  const isWords = useView(({ kind }) => kind === 'words');
  const { data, error } = useQuery(structure.census(status, unfolded));
  if (!data)
    return (
      <div className="padded">
        {error ? <FailureView failure={error} /> : <p className="muted">Counting…</p>}
      </div>
    );
  const part = data.words ? chosen : 'forms';
  return (
    <div className={`stack padded ${styles.structure}`}>
      {data.words && (
        <div className="cluster">
          <Segmented label="View of the elements" value={part} onChange={setPart} choices={VIEWS} />
          {isWords && (
            <DropMenu
              label="Pictures"
              className={part === 'cayley' || part === 'braids' ? '' : 'quiet'}
              entries={PICTURES.map((picture) => ({ ...picture, run: () => setPart(picture.id) }))}
            />
          )}
        </div>
      )}
      {part === 'forms' && (
        <>
          <header>
            <h3>{data.headline}</h3>
            <p>
              <MessageView message={data.reason} />
            </p>
          </header>
          <Forms census={data} unfold={setUnfolded} unfolded={unfolded} />
        </>
      )}
      {part === 'automaton' && <Automaton />}
      {part === 'cayley' && <CayleyGraph exact={data.exact} />}
      {part === 'braids' && <Braids />}
    </div>
  );
}
