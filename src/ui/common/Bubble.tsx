import { use, type ComponentProps, type ReactNode } from 'react';
import { Tooltip, TooltipTriggerStateContext } from 'react-aria-components';

/** A tooltip. It goes into the main landmark, since those who move by landmarks miss what lies outside them. */
export function Bubble({
  className = '',
  ...props
}: ComponentProps<typeof Tooltip> & { className?: string }): ReactNode {
  if (!use(TooltipTriggerStateContext)?.isOpen) return null;
  // Under a dialog the page is inert, and lies behind it.
  const main = document.querySelector('main:not([inert] *, [aria-hidden=true] *)');
  return (
    <Tooltip
      offset={6}
      {...props}
      className={`tooltip ${className}`}
      UNSTABLE_portalContainer={main ?? undefined}
    />
  );
}
