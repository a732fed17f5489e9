import type { ReactNode } from 'react';
import { Dialog, DialogTrigger, Popover, type DialogProps } from 'react-aria-components';

export interface PopupProps {
  readonly name: string;
  readonly button: ReactNode;
  readonly children: DialogProps['children'];
}

/** A small dialog at the button that opens it. */
export default function Popup({ name, button, children }: PopupProps): ReactNode {
  return (
    <DialogTrigger>
      {button}
      <Popover className="popover">
        <Dialog className="stack padded popup" aria-label={name}>
          {children}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
