import type { ReactNode } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection } from 'react-aria-components';
import type { Property } from '../../core/search/ars/properties.ts';
import type { ArsAnswerView } from '../../worker/features/ars/ars.calls.ts';
import { Badge } from '../common/Badge.tsx';
import styles from './ars.module.css';
import { PROPERTIES } from './properties.ts';

interface Props {
  readonly answers: readonly ArsAnswerView[];
  readonly selected: Property;
  readonly onSelect: (property: Property) => void;
}

export function Answers({ answers, selected, onSelect }: Props): ReactNode {
  const [one, two] = [undefined, true].map((twoSystems) =>
    answers.filter(({ property }) => PROPERTIES[property].twoSystems === twoSystems),
  );
  const option = ({ property, answer }: ArsAnswerView): ReactNode => {
    const { name, under } = PROPERTIES[property];
    const twice = answers.filter((other) => PROPERTIES[other.property].name === name).length > 1;
    return (
      <ListBoxItem key={property} id={property} textValue={name}>
        <span>
          {name} {twice && <small className="muted">{under}</small>}
        </span>{' '}
        <Badge answer={answer} />
      </ListBoxItem>
    );
  };
  return (
    <div className={styles.answers}>
      <ListBox
        aria-label="Properties"
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        selectedKeys={[selected]}
        onSelectionChange={([key]) => onSelect(key as Property)}
      >
        <ListBoxSection>
          <Header className="heading">{two.length > 0 ? 'The first system' : 'Properties'}</Header>
          {one.map(option)}
        </ListBoxSection>
        {two.length > 0 && (
          <ListBoxSection>
            <Header className="heading">With the second system</Header>
            {two.map(option)}
          </ListBoxSection>
        )}
      </ListBox>
      {two.length === 0 && (
        <p className="muted">
          Steps of a second system, such as <span className="unbroken">c ~ d</span>, add confluence modulo and
          equivalence.
        </p>
      )}
    </div>
  );
}
