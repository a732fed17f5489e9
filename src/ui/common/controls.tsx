import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import {
  Button,
  Focusable,
  Menu,
  MenuItem,
  MenuTrigger,
  Popover,
  Text,
  ToggleButton,
  ToggleButtonGroup,
  Tooltip,
  TooltipTrigger,
} from 'react-aria-components';
import type { Failure } from '../../worker/protocol.ts';
import { commandById, keyLabel } from './features.ts';
import { MessageView } from './Math.tsx';
import { usePage, useView } from './store.ts';

/** Explains its child, a focusable element, on hover and focus. */
export function Tip({ text, children }: { text: ReactNode; children: ReactElement }): ReactNode {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      <Focusable>{children as never}</Focusable>
      <Tooltip className="tooltip" offset={6}>
        {text}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface CommandButtonProps {
  readonly id: string;
  /** `primary`, `quiet` or `icon`, and any classes of the caller. */
  readonly className?: string;
  readonly disabled?: boolean;
  /** Shown in place of the label, which stays the accessible name. */
  readonly children?: ReactNode;
}

export function CommandButton({ id, className = '', disabled, children }: CommandButtonProps): ReactNode {
  const command = commandById(id);
  const off = useView((view) => view.off.includes(id));
  if (off) return null;
  const point = (): void => usePage.setState({ pointedCommand: id });
  const leave = (): void => usePage.setState({ pointedCommand: undefined });
  const tip = (
    <>
      {command.about} {command.keys && <kbd>{keyLabel(command.keys[0])}</kbd>}
    </>
  );
  return (
    <Tip text={tip}>
      <button
        type="button"
        className={`button ${className}`}
        aria-label={children ? command.label : undefined}
        disabled={disabled}
        onClick={() => command.run()}
        onPointerEnter={point}
        onPointerLeave={leave}
        onFocus={point}
        onBlur={leave}
      >
        {children ?? command.label}
      </button>
    </Tip>
  );
}

export interface Choice<T> {
  readonly value: T;
  readonly label: ReactNode;
  readonly about?: ReactNode;
}

interface SegmentedProps<T> {
  readonly label: string;
  readonly value: T;
  readonly choices: readonly Choice<T>[];
  readonly onChange: (value: T) => void;
}

/** One of a few, side by side. */
export function Segmented<T extends string>({
  label,
  value,
  choices,
  onChange,
}: SegmentedProps<T>): ReactNode {
  return (
    <ToggleButtonGroup
      className="segmented"
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([key]) => onChange(key as T)}
    >
      {choices.map((choice) => (
        <TooltipTrigger key={choice.value} delay={500} closeDelay={0} isDisabled={!choice.about}>
          <ToggleButton id={choice.value}>{choice.label}</ToggleButton>
          <Tooltip className="tooltip" offset={6}>
            {choice.about}
          </Tooltip>
        </TooltipTrigger>
      ))}
    </ToggleButtonGroup>
  );
}

export interface MenuEntry {
  readonly id: string;
  readonly label: string;
  readonly about?: string;
  readonly keys?: readonly string[];
  run(): unknown;
}

export function DropMenu({
  label,
  entries,
  className = 'quiet',
}: {
  label: string;
  entries: readonly MenuEntry[];
  className?: string;
}): ReactNode {
  return (
    <MenuTrigger>
      <Button className={`button ${className}`}>
        {label}
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" offset={4}>
        <Menu className="menu">
          {entries.map((entry) => (
            <MenuEntryView key={entry.id} entry={entry} />
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function MenuEntryView({ entry }: { entry: MenuEntry }): ReactNode {
  return (
    <MenuItem id={entry.id} textValue={entry.label} onAction={() => entry.run()}>
      <Text slot="label">{entry.label}</Text>
      {entry.keys && <kbd aria-hidden>{keyLabel(entry.keys[0])}</kbd>}
      {entry.about && <Text slot="description">{entry.about}</Text>}
    </MenuItem>
  );
}

/** A line across the foot of the page, for as long as something holds. */
export function Banner({ tone, children }: { tone: 'bad' | 'info'; children: ReactNode }): ReactNode {
  return (
    <aside className="banner" data-tone={tone} aria-label={tone === 'bad' ? 'Warning' : 'News'}>
      <p className="cluster" role="alert">
        {children}
      </p>
    </aside>
  );
}

/** What went wrong with a query or an action, with its column if it concerns typed text. */
export function FailureView({ failure }: { failure: Failure }): ReactNode {
  return (
    <p className="failure" role="alert">
      {failure.diagnostic && `Column ${failure.diagnostic.column}: `}
      <MessageView message={failure.message} />
    </p>
  );
}
