import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { startAttempt } from '../../core/formats/run/document.ts';
import { problem } from '../../testing/notation.ts';
import { Keeper } from './keeper.ts';
import { Shelf } from './shelf.ts';

function started(database) {
  const source = 'order lpo: f\nf(x) = x';
  const document = { title: 'A', current: startAttempt(source, problem(source)), earlier: [] };
  const { run } = document.current;
  run.apply({ rule: 'orient', item: 1, reversed: false });
  const shelf = new Shelf(database);
  const keeper = new Keeper(shelf);
  return {
    run,
    shelf,
    keeper,
    save: () => keeper.save(document, undefined),
    stored: async () => JSON.parse((await shelf.read(keeper.id)).text),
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
  const { shelf, keeper, save, stored } = started('full');
  vi.spyOn(shelf, 'write').mockRejectedValueOnce(new DOMException('', 'QuotaExceededError'));
  await save();
  expect(keeper.failure).toContain('full');
  await save();
  expect(keeper.failure).toBeUndefined();
  expect((await stored()).steps).toHaveLength(1);
});
