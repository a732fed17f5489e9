import { type CSSProperties, Fragment, type ReactNode } from 'react';
import type { CensusView } from '../../worker/features/structure/structure.calls.ts';
import { TextLink } from '../common/Action.tsx';
import { TermView } from '../common/Math.tsx';
import styles from './structure.module.css';

interface Props {
  readonly census: CensusView;
  readonly unfolded: number | undefined;
  readonly unfold: (length: number | undefined) => void;
}

/** The normal forms by length, with a bar for their number. */
export function Forms({ census: { lengths, words, exact, whole }, unfolded, unfold }: Props): ReactNode {
  if (lengths.length === 0) return null;
  const measure = words ? 'Length' : 'Size';
  return (
    <table className={styles.forms} aria-label="Normal forms">
      <thead>
        <tr className="heading">
          <th scope="col">{measure}</th>
          <th scope="col">{exact ? 'Number' : 'At most'}</th>
          <th scope="col">Normal forms</th>
        </tr>
      </thead>
      <tbody>
        {lengths.map(({ length, count, share, forms, more }) => (
          <tr key={length}>
            <th scope="row">{length}</th>
            <td className={styles.formsCount} style={{ '--share': share } as CSSProperties}>
              {count}
            </td>
            <td>
              {forms.map((form, i) => (
                <Fragment key={i}>
                  {i > 0 && ', '}
                  <TermView term={form} />
                </Fragment>
              ))}
              {more ? ', ' : ' '}
              {(more || length === unfolded) && (
                <span className="unbroken">
                  {more && '… '}
                  <TextLink
                    aria-label={`${length === unfolded ? 'fewer' : 'more'} of ${measure.toLowerCase()} ${length}`}
                    onClick={() => unfold(length === unfolded ? undefined : length)}
                  >
                    {length === unfolded ? 'fewer' : 'more'}
                  </TextLink>
                </span>
              )}
            </td>
          </tr>
        ))}
        {!whole && (
          <tr>
            <th scope="row">⋮</th>
            <td className="muted" colSpan={2}>
              {words ? 'Longer' : 'Larger'} ones are not listed.
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
