import { lazy } from 'react';
import type { Command, Feature } from '../common/feature.ts';
import { exportClaim, type ProveForm } from './state.ts';

function exporting(id: string, label: string, about: string, choices: Partial<ProveForm>): Command {
  return {
    id,
    label,
    about,
    menu: 'Export',
    when: ({ kind }) => kind !== 'ars',
    run: () => exportClaim(choices),
  };
}

export default {
  tabs: [
    {
      id: 'prove',
      label: 'Prove',
      group: 'Proofs',
      rank: 50,
      about:
        'The word problem: whether s = t follows, with a proof, two different normal forms, or a counter-model',
      Content: lazy(() => import('./ProveTab.tsx')),
    },
  ],
  dialogs: [
    {
      id: 'certificates',
      label: 'Proofs and certificates',
      Content: lazy(() => import('./CertificateDialog.tsx')),
    },
  ],
  commands: [
    exporting('export-proof', 'A proof…', 'Of the goal, or of termination or confluence.', {
      claim: 'goal',
      form: 'latex',
    }),
    exporting('export-certificate', 'A certificate…', 'As CPF, for the certifier CeTA.', {
      claim: 'completion',
      form: 'cpf3',
    }),
  ],
} satisfies Feature;
