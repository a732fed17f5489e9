import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'input'> {
  readonly label?: string;
  readonly onType?: (text: string) => void;
}

/** A line of mathematics. A tablet must not correct what is typed into it. */
export function CodeField({ label, onType, className = '', ...props }: Props): ReactNode {
  return (
    <input
      className={`field code ${className}`}
      aria-label={label}
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      autoComplete="off"
      onChange={onType && ((event) => onType(event.target.value))}
      {...props}
    />
  );
}
