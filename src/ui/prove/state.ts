import { create } from 'zustand';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import type { ProofClaim, ProofFormat } from '../../worker/features/prove/certificates.calls.ts';
import { openDialog } from '../common/store.ts';
import { changeView, useViewState } from '../common/view-state.ts';
import { remote, useQuery } from '../common/worker.ts';

export const api = remote<typeof import('../../worker/features/prove/prove.calls.ts')>('prove');

export interface ProveForm {
  readonly claim: ProofClaim;
  readonly form: ProofFormat;
}

export const useChoices = create<ProveForm>(() => ({ claim: 'goal', form: 'latex' }));

export function exportClaim(choices: Partial<ProveForm>): void {
  useChoices.setState(choices);
  openDialog('certificates');
}

interface Asked {
  readonly text?: string;
  /** What has been typed since. */
  readonly draft?: string;
  /** Its proof is shown, and exported, with the axioms alone. */
  readonly flat?: boolean;
}

export function askWhether(text: string): void {
  changeView({ goal: text.trim() === '' ? undefined : text, goalDraft: undefined, flat: undefined });
}

/** The problem's goals, and the question: the one typed, or else the first of them. */
export function useQuestion(): Asked & {
  goals: readonly { text: string; goal: PrintedMessage }[];
  ready: boolean;
} {
  const { goal: text, goalDraft: draft, flat } = useViewState();
  const { data, error } = useQuery(api.goals());
  const goals = data ?? [];
  return {
    text: text ?? goals.at(0)?.text,
    draft,
    flat,
    goals,
    ready: data !== undefined || error !== undefined,
  };
}
