import { create } from 'zustand';
import type { Claim, Form } from '../../worker/api/certificates.ts';
import type { PrintedMessage } from '../../core/formats/printed.ts';
import { currentView, openDialog, useView } from '../common/store.ts';
import { remote, useQuery } from '../common/worker.ts';

export const api = remote<typeof import('../../worker/api/prove.ts')>('prove');

export interface Choices {
  readonly claim: Claim;
  readonly form: Form;
}

export const useChoices = create<Choices>(() => ({ claim: 'goal', form: 'latex' }));

export function exportClaim(choices: Partial<Choices>): void {
  useChoices.setState(choices);
  openDialog('certificates');
}

/** The last question, and the document that it was about. */
const useAsked = create<{ text?: string; opened?: number }>(() => ({}));

export function askWhether(text: string): void {
  useAsked.setState({ text: text.trim() === '' ? undefined : text, opened: currentView().opened });
}

/** The problem's goals, and the question: the one typed, or else the first of them. */
export function useQuestion(): { text?: string; goals: readonly { text: string; goal: PrintedMessage }[] } {
  const opened = useView((view) => view.opened);
  const asked = useAsked();
  const goals = useQuery(api.goals()).data ?? [];
  return { text: (asked.opened === opened ? asked.text : undefined) ?? goals.at(0)?.text, goals };
}
