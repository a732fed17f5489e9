import { create } from 'zustand';
import type { Form, ExportSubject } from '../../worker/features/export/export.calls.ts';

interface Choice {
  readonly subject: ExportSubject;
  readonly form: Form;
}

export const useExport = create<Choice>(() => ({ subject: 'system', form: 'latex' }));
