import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { startAttempt } from '../../core/formats/run/document.ts';
import { problem } from '../../testing/notation.ts';
import { Autosave } from './autosave.ts';
import { DocumentStore } from './store.ts';

function started(database) {
  const source = 'order lpo: f\nf(x) = x';
  const document = { title: 'A', current: startAttempt(source, problem(source)), earlier: [] };
  const { run } = document.current;
  run.apply({ rule: 'orient', item: 1, reversed: false });
  const store = new DocumentStore(database);
  const autosave = new Autosave(store);
  return {
    run,
    store,
    autosave,
    save: () => autosave.save(document, undefined),
    stored: async () => JSON.parse((await store.read(autosave.id)).text),
  };
}

test('an undo and a redo during one save leave the head where it is shown', async () => {
  const { run, save, stored } = started('quick');
  await save();
  run.goTo(run.root);
  void save();
  run.goTo(run.nodes[1]);
  await save();
  expect((await stored()).head).toBe(1);
});

test('a full store is named, and saving goes on once there is room', async () => {
  const { store, autosave, save, stored } = started('full');
  vi.spyOn(store, 'write').mockRejectedValueOnce(new DOMException('', 'QuotaExceededError'));
  await save();
  expect(autosave.failure).toContain('full');
  await save();
  expect(autosave.failure).toBeUndefined();
  expect((await stored()).steps).toHaveLength(1);
});
