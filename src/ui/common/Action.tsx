import type { ComponentProps, ReactNode } from 'react';

/** A button. Its classes are among `primary`, `quiet`, `small` and `icon`, or the caller's own. */
export function Action({ className = '', ...props }: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={`button ${className}`} {...props} />;
}

/** A button inside a sentence. */
export function TextLink({ className = '', ...props }: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={`link ${className}`} {...props} />;
}
