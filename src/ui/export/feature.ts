import { lazy } from 'react';
import type { Form, ExportSubject } from '../../worker/features/export/export.calls.ts';
import type { View } from '../../worker/session/protocol.ts';
import type { Command, Feature } from '../common/feature.ts';
import { openDialog } from '../common/store.ts';
import { useExport } from './state.ts';

function exporting(subject: ExportSubject, form: Form, label: string, about: string): Command {
  return {
    id: `export-${subject}`,
    label,
    about,
    menu: 'Export',
    when: ({ kind }: View) => subject === 'problem' || kind !== 'ars',
    run() {
      useExport.setState({ subject, form });
      openDialog('export');
    },
  };
}

export default {
  dialogs: [{ id: 'export', label: 'Export', Content: lazy(() => import('./ExportDialog.tsx')) }],
  commands: [
    exporting(
      'system',
      'latex',
      'The equations and rules…',
      'As LaTeX, Markdown or plain text, or for another tool.',
    ),
    exporting('run', 'latex', 'The derivation…', 'Every inference from the start to here.'),
    exporting('step', 'latex', 'The last inference…', 'As an instance of its rule, for a slide.'),
    exporting('problem', 'eqs', 'The problem…', 'As .eqs, .trs, ARI, TPTP, TPDB XML, .srs or KBMAG.'),
  ],
} satisfies Feature;
