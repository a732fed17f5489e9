import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { finish } from '../../../core/support/task.ts';
import { Refused, Session } from '../../session/session.ts';
import { DocumentStore } from '../../storage/store.ts';
import { open } from '../gallery/gallery.calls.ts';
import { orient } from '../board/orient.calls.ts';
import { enter, showMe, standing } from './lessons.calls.ts';
import { edit } from '../editor/problem.calls.ts';

test('a lesson opens a document of its own, and stores it only once it is worked on', async () => {
  const session = new Session(new DocumentStore('own'));
  const save = () => session.autosave.save(session.document, session.example);
  await open(session, 'groups');
  const { run } = session;
  finish(enter(session, 'groups', 2));
  expect(run.nodes).toHaveLength(1);
  expect(session.run.state.ruleCount).toBe(3);
  await save();
  expect(await session.store.entries()).toEqual([]);

  expect(finish(standing(session, 'groups', 2))).toEqual({});
  finish(showMe(session, 'groups', 2));
  expect(finish(standing(session, 'groups', 2))).toEqual({ met: true });
  await save();
  expect(await session.store.entries()).toMatchObject([{ title: 'Lesson 4: Completing groups' }]);
});

test("a lesson's document is the user's once its problem is edited", () => {
  const session = new Session(new DocumentStore('edited'));
  finish(enter(session, 'groups', 0));
  finish(edit(session, 'f(f(x)) = x'));
  finish(orient(session, [], 'hand'));
  const { run } = session;
  const { head } = run;
  expect(finish(standing(session, 'groups', 0))).toEqual({ foreign: true });
  expect(() => finish(showMe(session, 'groups', 0))).toThrow(Refused);
  finish(enter(session, 'groups', 0, 'stage'));
  expect(session.run).not.toBe(run);
  expect(run.head).toBe(head);
});
