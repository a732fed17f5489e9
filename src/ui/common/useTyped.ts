import { create } from 'zustand';
import { useView } from './store.ts';

const useFields = create<ReadonlyMap<string, { readonly opened: number; readonly text: string }>>(
  () => new Map(),
);

/** What the user has typed into a field, kept while another tab is open and until another document is. */
export function useTyped(field: string): [text: string | undefined, type: (text: string) => void] {
  const opened = useView((view) => view.opened);
  const draft = useFields((drafts) => drafts.get(field));
  return [
    draft?.opened === opened ? draft.text : undefined,
    (text) => useFields.setState((drafts) => new Map(drafts).set(field, { opened, text }), true),
  ];
}
