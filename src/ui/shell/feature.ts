import type { Feature } from '../common/feature.ts';
import { usePreferences } from '../common/store.ts';

export default {
  commands: [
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
