import { use, useState, type ComponentProps, type ReactNode } from 'react';
import { Tooltip, TooltipTriggerStateContext } from 'react-aria-components';
import { createPortal } from 'react-dom';

type Props = ComponentProps<typeof Tooltip> & { className?: string };

/** A tooltip. It goes into a landmark, since those who move by landmarks miss what lies outside them. */
export function Bubble({ className = '', ...props }: Props): ReactNode {
  if (!use(TooltipTriggerStateContext)?.isOpen) return null;
  const tooltip = (landmark: Element): ReactNode => (
    <Tooltip offset={6} {...props} className={`tooltip ${className}`} UNSTABLE_portalContainer={landmark} />
  );
  const main = document.querySelector('main:not([inert] *, [aria-hidden=true] *)');
  return main ? tooltip(main) : <OverDialog>{tooltip}</OverDialog>;
}

/** A dialog may clip what is inside it, and makes all else inert but React Aria's top layer. */
function OverDialog({ children }: { children: (landmark: Element) => ReactNode }): ReactNode {
  const [landmark, setLandmark] = useState<HTMLElement | null>(null);
  return createPortal(
    <aside ref={setLandmark} aria-label="Explanation" data-react-aria-top-layer="true">
      {landmark && children(landmark)}
    </aside>,
    document.body,
  );
}
