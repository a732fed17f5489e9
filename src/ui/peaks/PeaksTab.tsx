import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PeakFilter } from '../../core/explain/peaks/table.ts';
import type { Listing, Survey } from '../../worker/features/peaks/peaks.calls.ts';
import { Action } from '../common/Action.tsx';
import { FailureView, Segmented } from '../common/controls.tsx';
import { usePage } from '../common/store.ts';
import { useMedia } from '../common/useMedia.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { useQuery } from '../common/worker.ts';
import { NothingOf, OfChoice } from './OfChoice.tsx';
import { PeakDetails } from './PeakDetails.tsx';
import { PeakList } from './PeakList.tsx';
import styles from './peaks.module.css';
import { deduceAllOwed, deducePeak, peaks, pickPeak, useOf } from './state.ts';
import { useSurvey } from './useSurvey.ts';

const FILTERS: readonly { value: PeakFilter; name: string; about: string; none: string }[] = [
  { value: 'all', name: 'All', about: 'Every critical peak.', none: 'No two left sides overlap.' },
  {
    value: 'prime',
    name: 'Prime',
    about: 'Nothing rewrites strictly inside the inner redex.',
    none: 'No peak is prime.',
  },
  {
    value: 'owed',
    name: 'Owed',
    about:
      'Fairness still asks for the pair. Several peaks may give one pair, which the verdict counts once.',
    none: 'No pair is owed.',
  },
  {
    value: 'joinable',
    name: 'Joinable',
    about: 'Both ends rewrite to one term.',
    none: 'No pair is known to join.',
  },
  {
    value: 'apart',
    name: 'No join',
    about: 'The two ends have no common reduct.',
    none: 'No pair is known not to join.',
  },
  {
    value: 'excluded',
    name: 'Excluded',
    about: 'Overlaps that the order rules out.',
    none: 'The order excludes no overlap.',
  },
];

const ABOUT =
  'Where two left sides overlap, one term rewrites in two ways: a critical peak ~s ← u → t~. This view lists the peaks, and draws whether their ends join.';

const NONE: readonly number[] = [];

export default function PeaksTab(): ReactNode {
  const { filter: wanted = 'all', peak: picked, among = NONE } = useViewState();
  const of = useOf();

  // A run says which pairs it owes; of a system on its own, one asks which do not join.
  const filter =
    wanted === 'owed' && of === 'input' ? 'apart' : wanted === 'apart' && of === 'run' ? 'owed' : wanted;
  const listing: Listing = { of, among, filter };
  // A class follows the run. At the desk, the next pair that is owed matters more than the last one deduced.
  const following = usePage(({ mode }) => mode === 'present') && of === 'run';
  const deduced = useQuery(following ? peaks.justDeduced() : undefined).data;
  const { data, error } = useSurvey(listing, picked ?? deduced);
  return (
    <div className={`stack padded ${styles.tab}`}>
      <div className={styles.bar}>
        {' '}
        <OfChoice />
        <Among among={among} />
      </div>
      {error && <FailureView failure={error} />}
      {data && (data.hasRules ? <Peaks listing={listing} survey={data} /> : <NothingOf about={ABOUT} />)}
    </div>
  );
}

function Peaks({ listing, survey }: { listing: Listing; survey: Survey }): ReactNode {
  const { of, among, filter } = listing;
  const { kind, counts, stage, cutShort, selected } = survey;
  const roomy = useMedia('(height >= 900px) and (orientation: landscape)');
  const offered = FILTERS.filter(
    ({ value }) =>
      value !== (of === 'run' ? 'apart' : 'owed') &&
      (value !== 'excluded' || kind === 'extended' || kind === 'linear' || value === filter),
  );
  const choices = offered.map(({ value, name, about }) => {
    const open =
      stage === 'finding' || cutShort || (stage === 'judging' && value !== 'all' && value !== 'excluded');
    const count = `${counts[value].toLocaleString('en')}${open ? '+' : ''}`;
    return {
      value,
      about,
      label: (
        <>
          {name} <span className={styles.count}>{count}</span>
        </>
      ),
    };
  });
  const allOwed = of === 'run' && counts.owed > 1 && (
    <Action className="small" onClick={() => deduceAllOwed(among)}>
      Deduce all owed
    </Action>
  );
  return (
    <>
      <div className={`${styles.compact} ${styles.filters}`} aria-busy={stage !== 'done'}>
        <Segmented
          label="Show"
          value={filter}
          choices={choices}
          onChange={(value) => changeView({ filter: value })}
        />
      </div>
      {counts[filter] > 0 ? (
        <PeakList
          key={JSON.stringify(listing)}
          listing={listing}
          count={counts[filter]}
          selected={selected?.index}
          onSelect={pickPeak}
          onEnter={of === 'run' ? deducePeak : undefined}
          rows={roomy ? 5.6 : 3.6}
        />
      ) : (
        <p className="muted">{stage === 'done' ? nothing(listing, survey) : 'Looking…'}</p>
      )}
      {cutShort && (
        <p className="muted">There are more peaks than this list holds. Name a rule to see all of its own.</p>
      )}
      {selected && <PeakDetails listing={listing} peak={selected.key} actions={allOwed} />}
    </>
  );
}

function nothing({ among, filter }: Listing, { counts }: Survey): string {
  if (counts.all > 0 || filter === 'excluded') return FILTERS.find(({ value }) => value === filter)!.none;
  if (counts.excluded > 0) return 'The order excludes every overlap.';
  const ids = [...new Set(among)];
  if (ids.length === 0) return FILTERS[0].none;
  if (among.length === 1) return `There is no critical peak with ${ids[0]}.`;
  return `There is no critical peak of ${ids.length === 1 ? `${ids[0]} with itself` : ids.join(' and ')}.`;
}

/** The numbers of the rules whose peaks are listed. Deduce and dropping a rule on another fill it in. */
function Among({ among }: { among: readonly number[] }): ReactNode {
  const [typed, setTyped] = useState({ text: among.join(', '), among });
  function type(text: string): void {
    const overlapping = (text.match(/\d{1,9}/g) ?? []).map(Number);
    setTyped({ text, among: overlapping });
    changeView({ among: overlapping, peak: undefined });
  }
  return (
    <span className={styles.among}>
      <input
        className="field"
        aria-label="Only these rules"
        placeholder="Any rule"
        title="One number for the peaks of a rule, two for those between two rules"
        value={typed.among === among ? typed.text : among.join(', ')}
        onChange={(event) => type(event.target.value)}
      />
      {among.length > 0 && (
        <Action className="icon small" aria-label="Any rule" onClick={() => type('')}>
          <X aria-hidden />
        </Action>
      )}
    </span>
  );
}
