import { create } from 'zustand';
import type { ProofClaim, ProofFormat } from '../../worker/features/prove/certificates.calls.ts';
import type { PrintedMessage } from '../../core/formats/print/printed.ts';
import { currentView, openDialog, useView } from '../common/store.ts';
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

/** The last question, and the document that it was about. */
const useAsked = create<{ asked: Asked; opened?: number }>(() => ({ asked: {} }));

export function askWhether(text: string): void {
  useAsked.setState({ asked: text.trim() === '' ? {} : { text }, opened: currentView().opened });
}

export function amendQuestion(change: Omit<Asked, 'text'>): void {
  const { opened } = currentView();
  useAsked.setState((last) => ({ asked: { ...(last.opened === opened && last.asked), ...change }, opened }));
}

/** The problem's goals, and the question: the one typed, or else the first of them. */
export function useQuestion(): Asked & {
  goals: readonly { text: string; goal: PrintedMessage }[];
  ready: boolean;
} {
  const opened = useView((view) => view.opened);
  const last = useAsked();
  const { text, draft, flat }: Asked = last.opened === opened ? last.asked : {};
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
