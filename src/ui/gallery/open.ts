import { openDialog, openTab } from '../common/store.ts';
import { act, remote } from '../common/worker.ts';

export const gallery = remote<typeof import('../../worker/features/gallery/gallery.calls.ts')>('gallery');

export function openExample(id: string): void {
  openDialog(undefined);
  openTab('origin');
  void act(gallery.open(id));
}
