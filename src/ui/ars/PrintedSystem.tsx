import type { ReactNode } from 'react';
import type { Highlight } from '../../core/search/ars/answer.ts';
import type { ArsAnswerView } from '../../worker/features/ars/ars.calls.ts';
import { MessageView } from '../common/Math.tsx';
import { useView } from '../common/store.ts';
import { OnPaper } from '../print/OnPaper.tsx';
import { PROPERTIES } from './properties.ts';

interface Props {
  readonly answers: readonly ArsAnswerView[];
  /** The answer whose witness the picture shows, and which of its peaks. */
  readonly lit: ArsAnswerView;
  readonly peak: number;
  readonly isWhole: boolean;
  /** With the highlight of the page, unless one is given. */
  readonly picture: (highlight?: Highlight) => ReactNode;
}

/** An abstract system on paper: its picture, and every answer with its reason. */
export function PrintedSystem({ answers, lit, peak, isWhole, picture }: Props): ReactNode {
  const title = useView((view) => view.title);
  const shown = lit.cases?.[peak];
  return (
    <OnPaper title={title}>
      {picture()}
      {!isWhole && <p>The system is too large to draw. This is the part around the witness.</p>}
      <p>
        <strong>
          {PROPERTIES[lit.property].name}: {lit.answer}.
        </strong>{' '}
        <MessageView message={lit.reason} /> {shown && <MessageView message={shown.text} />}
      </p>
      <h2>Properties</h2>
      <table>
        <tbody>
          {answers.map(({ property, answer, reason, highlight }) => (
            <tr key={property}>
              <th scope="row" className="unbroken">
                {PROPERTIES[property].name}
                <small>{PROPERTIES[property].under}</small>
              </th>
              <td className="unbroken">{answer}</td>
              <td>
                <MessageView message={reason} />
                {/* Such a reason speaks of the numbers in its picture. */}
                {isWhole &&
                  property !== lit.property &&
                  (highlight.edgeNumbers ?? highlight.elementNumbers) &&
                  picture(highlight)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </OnPaper>
  );
}
