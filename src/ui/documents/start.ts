import { act, remote } from '../common/worker.ts';

const gallery = remote<typeof import('../../worker/api/gallery.ts')>('gallery');

/** Opens what the address asks for, and group theory otherwise. */
export async function openFirstDocument(): Promise<void> {
  await act(gallery.open(new URLSearchParams(location.search).get('example') ?? 'groups'));
}
