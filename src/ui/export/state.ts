import { create } from 'zustand';
import type { Form, Subject } from '../../worker/features/export/export.calls.ts';

interface Choice {
  readonly subject: Subject;
  readonly form: Form;
}

export const useExport = create<Choice>(() => ({ subject: 'system', form: 'latex' }));
