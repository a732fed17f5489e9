import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import {
  Button,
  Focusable,
  ToggleButton,
  ToggleButtonGroup,
  TooltipTrigger,
  type ButtonProps,
} from 'react-aria-components';
import type { Failure } from '../../worker/session/protocol.ts';
import { Bubble } from './Bubble.tsx';
import { commandById, keyLabel } from './features.ts';
import { MessageView } from './Math.tsx';
import type { MenuEntry } from './Menu.tsx';
import type { PopupProps } from './Popup.tsx';
import { usePage, useView } from './store.ts';

/** Explains its child, a focusable element, on hover and focus. */
export function Tip({ text, children }: { text: ReactNode; children: ReactElement }): ReactNode {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      <Focusable>{children as never}</Focusable>
      <Bubble>{text}</Bubble>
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
      data-controls
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([key]) => onChange(key as T)}
    >
      {choices.map((choice) => (
        <TooltipTrigger key={choice.value} delay={500} closeDelay={0} isDisabled={!choice.about}>
          <ToggleButton id={choice.value}>{choice.label}</ToggleButton>
          <Bubble>{choice.about}</Bubble>
        </TooltipTrigger>
      ))}
    </ToggleButtonGroup>
  );
}

const MenuOn = lazy(() => import('./Menu.tsx'));
const Popup = lazy(() => import('./Popup.tsx'));

/** The script behind menus and popups is large. Their buttons wait for it, and it waits for the board. */
function Opener({
  button,
  wrap,
}: {
  button: ButtonProps;
  wrap: (button: ReactNode) => ReactNode;
}): ReactNode {
  const ready = usePage(({ boardShown }) => boardShown);
  const waiting = <Button {...button} isDisabled />;
  return <Suspense fallback={waiting}>{ready ? wrap(<Button {...button} />) : waiting}</Suspense>;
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
  const children = (
    <>
      {label}
      <ChevronDown aria-hidden />
    </>
  );
  return (
    <Opener
      button={{ className: `button ${className}`, children }}
      wrap={(button) => <MenuOn entries={entries}>{button}</MenuOn>}
    />
  );
}

export function PopupButton({
  button,
  ...popup
}: Omit<PopupProps, 'button'> & { button: ButtonProps }): ReactNode {
  return <Opener button={button} wrap={(opener) => <Popup {...popup} button={opener} />} />;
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
