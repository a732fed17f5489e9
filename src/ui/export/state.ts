import { create } from 'zustand';
import type { Form, ExportSubject } from '../../worker/features/export/export.calls.ts';

interface Choice {
  readonly subject: ExportSubject;
  readonly form: Form;
  /** What goes into a format that has only rules, where there are equations too. */
  readonly items: 'all' | 'rules';
}

export const useExport = create<Choice>(() => ({ subject: 'system', form: 'latex', items: 'all' }));
