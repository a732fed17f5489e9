import { useState, type ReactNode } from 'react';
import { DialogTrigger, Popover } from 'react-aria-components';

export interface PopupProps {
  readonly name: string;
  readonly button: ReactNode;
  readonly className?: string;
  readonly children: ReactNode | ((close: () => void) => ReactNode);
}

/** A small dialog at the button that opens it. */
export default function Popup({
  name,
  button,
  className = 'stack padded popup',
  children,
}: PopupProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      {button}
      <Popover className={`popover ${className}`} aria-label={name}>
        {typeof children === 'function' ? children(() => setOpen(false)) : children}
      </Popover>
    </DialogTrigger>
  );
}
