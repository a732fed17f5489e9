import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Chosen } from '../../worker/features/decreasing/decreasing.calls.ts';
import type { Listing } from '../../worker/features/peaks/peaks.calls.ts';
import { MessageView, plainText } from '../common/Math.tsx';
import Popup from '../common/Popup.tsx';
import { PeakList } from '../peaks/PeakList.tsx';
import { usePeaks } from '../peaks/state.ts';
import { useSurvey } from '../peaks/useSurvey.ts';
import styles from './decreasing.module.css';

const ALL: Listing = { of: 'run', among: [], filter: 'all' };

/** The peak on show, which opens the list of the others. */
export function PeakPicker({ chosen }: { chosen: Chosen }): ReactNode {
  const button = (
    <Button className={`button ${styles.picker}`} aria-label={`Peak: ${plainText(chosen.peak)}`}>
      <MessageView as="span" message={chosen.peak} />
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popup name="Choose a peak" className={styles.peaks} button={button}>
      {(close) => <Choices chosen={chosen} close={close} />}
    </Popup>
  );
}

function Choices({ chosen, close }: { chosen: Chosen; close: () => void }): ReactNode {
  const { data } = useSurvey(ALL, chosen.key);
  if (!data) return null;
  return (
    <PeakList
      listing={ALL}
      count={data.counts.all}
      selected={data.selected?.index}
      rows={10.6}
      onSelect={(picked, settled) => {
        usePeaks.setState({ picked });
        if (settled) close();
      }}
    />
  );
}
