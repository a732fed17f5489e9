import type { Feature } from '../common/feature.ts';
import { showsBoard } from '../common/features.ts';
import { toggleStage } from '../common/stage.ts';
import { usePage, usePreferences } from '../common/store.ts';

export default {
  commands: [
    {
      id: 'stage',
      label: 'Stage or board',
      about: 'Give the picture the room of the problem and the board, or give it back.',
      keys: ['f'],
      menu: 'View',
      when: (view) => showsBoard(view) && usePage.getState().mode !== 'present',
      run: toggleStage,
    },
    {
      id: 'large-type',
      label: 'Large type',
      about: 'For the back row: larger letters, without the left column.',
      keys: ['l'],
      menu: 'View',
      run: () => usePreferences.setState(({ largeType }) => ({ largeType: !largeType })),
    },
    {
      id: 'light',
      label: 'Light',
      about: 'Dark ink on white.',
      menu: 'View',
      run: () => usePreferences.setState({ theme: 'light' }),
    },
    {
      id: 'dark',
      label: 'Dark',
      about: 'Light ink on black.',
      menu: 'View',
      run: () => usePreferences.setState({ theme: 'dark' }),
    },
    {
      id: 'system-theme',
      label: 'As the system',
      about: 'Light or dark, as this device is set.',
      menu: 'View',
      run: () => usePreferences.setState({ theme: 'system' }),
    },
  ],
} satisfies Feature;
