import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { PeakKey } from '../../core/explain/peaks/overlaps.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { Listing } from '../../worker/features/peaks/peaks.calls.ts';
import { MessageView, plainText } from '../common/Math.tsx';
import Popup from '../common/Popup.tsx';
import { PeakList } from './PeakList.tsx';
import styles from './peaks.module.css';
import { pickPeak } from './state.ts';
import { useSurvey } from './useSurvey.ts';

interface Props {
  readonly listing: Listing;
  readonly peak: PeakKey;
  readonly name: PrintedMessage;
}

/** The peak on show, which opens the list of the others. */
export function PeakPicker({ name, ...choices }: Props): ReactNode {
  const button = (
    <Button className={`button ${styles.picker}`} aria-label={`Peak: ${plainText(name)}`}>
      <MessageView as="span" message={name} />
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popup name="Choose a peak" className={styles.peaks} button={button}>
      {(close) => <Choices {...choices} close={close} />}
    </Popup>
  );
}

function Choices({ listing, peak, close }: Omit<Props, 'name'> & { close: () => void }): ReactNode {
  const { data } = useSurvey(listing, peak);
  if (!data) return null;
  return (
    <PeakList
      listing={listing}
      count={data.counts[listing.filter]}
      selected={data.selected?.index}
      rows={10.6}
      onSelect={(picked, settled) => {
        pickPeak(picked);
        if (settled) close();
      }}
    />
  );
}
