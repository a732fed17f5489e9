import type { Rewritten } from '../../rewriting/strategies.ts';
import { counted } from '../../wording/message.ts';

export function wordRewritten({ steps, end }: Rewritten): string {
  const count = counted(
    steps.length,
    steps.some(({ redexes }) => redexes.length > 1) ? 'parallel step' : 'step',
  );
  switch (end) {
    case 'normal':
      return steps.length === 0
        ? 'This is a normal form: no rule applies.'
        : `A normal form, after ${count}.`;
    case 'cycle':
      return `After ${count} a term comes back, so the rewriting can go on for ever.`;
    case 'steps':
      return `Stopped after ${count}, with no normal form. This strategy may go on for ever.`;
    case 'time':
      return `Stopped after ${count}, since the time ran out. This strategy may go on for ever.`;
    case 'size':
      return `Stopped after ${count}, since the terms grew too large. This strategy may go on for ever.`;
  }
}
