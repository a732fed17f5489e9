import { describe, expect, test } from 'vitest';
import { readTerm } from '../../core/formats/read.ts';
import { readRunFile } from '../../core/formats/run/read.ts';
import { writeRunFile } from '../../core/formats/run/write.ts';
import { InputError } from '../../core/formats/syntax/input-error.ts';
import { finish } from '../../core/support/task.ts';
import { inputWarning } from '../../core/wording/kernel/verdict.ts';
import { objectionTo } from './answers.ts';
import { holds } from './conditions.ts';
import { detourOf } from './detours.ts';
import { play } from './moves.ts';
import { blankAttempt, placesOf, replayTo, solve, stage } from './scenes.ts';
import { printText } from './text.ts';
import { LESSONS } from './texts/course.ts';

function textsOf({ text, task }) {
  const objections = [...(task.options?.flat() ?? []), ...(task.slips?.map(([, said]) => said) ?? [])];
  return [
    text,
    task.ask,
    task.hint,
    task.moral,
    ...objections,
    ...(task.detours?.map(({ say }) => say) ?? []),
  ];
}

function placeOf(id, title) {
  return placesOf(LESSONS.find((lesson) => lesson.id === id)).find(({ page }) => page.title === title);
}

function objection(place, typed) {
  const found = finish(objectionTo(typed, place.page.task, finish(replayTo(place))));
  return found?.[0].map((part) => part.text ?? part.math ?? part).join('');
}

test('the addresses of the lessons stay as they are', () => {
  expect(LESSONS.map(({ id }) => id).join(' ')).toBe(
    'terms orders peaks groups failure decreasing canonical ground infinite ordered linear modulo',
  );
});

test('every control that a lesson names is on the page', () => {
  const sources = import.meta.glob(['../../ui/**/*.{ts,tsx}', '!**/*.test.ts'], {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const page = Object.values(sources).join('');
  const texts = LESSONS.flatMap(placesOf).flatMap((place) => textsOf(place.page));
  const names = Array.from(texts.join('').matchAll(/\[(.+?)]/g), ([, name]) => name.replace(/\s+/g, ' '));
  expect(names).toContain('Deduce this pair');
  // The calculi take their names from the kernel.
  expect(names.filter((name) => !/^KB[fgiol]$/.test(name) && !page.includes(name))).toEqual([]);
});

describe.each(LESSONS)('$title', (lesson) => {
  const places = placesOf(lesson);

  test('plays to its end, and no task is met before it is done', () => {
    for (const scene of lesson.scenes) {
      const attempt = blankAttempt(scene);
      for (const page of scene.pages) {
        const { task, title } = page;
        finish(stage({ scene, page }, attempt));
        expect(inputWarning(attempt.run), title).toBeUndefined();
        if (!('goal' in task)) continue;
        const conditions = [task.goal, ...(task.detours ?? []).map(({ when }) => when)];
        for (const condition of conditions) expect(finish(holds(condition, attempt)), title).toBe(false);
        finish(solve({ scene, page }, task, attempt));
        expect(finish(holds(task.goal, attempt)), title).toBe(true);
      }
      const saved = writeRunFile({ title: lesson.title, current: attempt, earlier: [] });
      expect(finish(readRunFile(saved)).bad).toBeUndefined();
    }
  });

  test('needs the last move of each solution, and shows it from any page', () => {
    for (const place of places) {
      const { task, title, guided } = place.page;
      if (!('goal' in task)) continue;
      const attempt = finish(replayTo(place));
      expect(finish(play(attempt, task.solution.slice(0, -1), guided)), title).toBe(true);
      expect(finish(holds(task.goal, attempt)), title).toBe(false);
      const elsewhere = finish(replayTo({ scene: place.scene, page: place.scene.pages.at(-1) }));
      for (const from of [attempt, elsewhere, blankAttempt(place.scene)]) {
        finish(solve(place, task, from));
        expect(finish(holds(task.goal, from)), title).toBe(true);
      }
    }
  });

  test('sees no detour along a solution, and never counts on one Undo', () => {
    for (const place of places) {
      const { task, title, guided } = place.page;
      if (!('goal' in task)) continue;
      const attempt = finish(replayTo(place));
      for (const move of task.solution) {
        expect(finish(detourOf(place, task, attempt)), title).toBeUndefined();
        finish(play(attempt, [move], guided));
      }
      for (const { say } of task.detours ?? []) expect(say).not.toContain('Undo');
    }
  });

  test('has one right answer to each question, and an objection to each wrong one', () => {
    for (const place of places) {
      const { task, title } = place.page;
      if ('options' in task)
        expect(
          task.options.filter(([, said]) => !said),
          title,
        ).toHaveLength(1);
      if (!('answer' in task)) continue;
      expect(objection(place, task.answer), title).toBeUndefined();
      for (const [slip] of task.slips ?? []) expect(objection(place, slip), title).toBeDefined();
    }
  });

  test('writes only terms of its problems, in markup that is closed', () => {
    for (const { scene, page } of places) {
      const { problem } = blankAttempt(scene);
      for (const text of textsOf(page)) {
        expect(text.split('$').length % 2, text).toBe(1);
        const prose = printText(text, problem)
          .flat()
          .filter((part) => typeof part === 'string');
        for (const part of prose)
          expect(part.replace(/~.+?~|_.+?_|\[.+?]|«.+?»/g, '')).not.toMatch(/[~_[\]«»]/);
      }
      for (const term of (page.view?.term ?? page.view?.equation)?.split('=') ?? [])
        expect(readTerm(term, problem).size).toBeGreaterThan(0);
    }
  });
});

describe('answers are judged by meaning', () => {
  test('a pair may be renamed and mirrored', () => {
    const place = placeOf('peaks', 'A peak');
    expect(objection(place, 'g(f(y)) ≈ f(g(y))')).toBeUndefined();
    expect(objection(place, 'g(f(y)) = f(g(x))')).toMatch(/not the pair/);
    expect(() => objection(place, 'f(g(x) =')).toThrow(InputError);
  });

  test('an unknown symbol is no reason to edit the lesson', () => {
    expect(() => objection(placeOf('ground', 'Predict the result'), '6')).toThrow(/Its symbols are f, a\.$/);
  });

  test('a foreseen slip is named', () => {
    expect(objection(placeOf('peaks', 'One on paper'), 'b = y')).toMatch(/a is a constant/);
  });

  test('a wrong normal form is told what is wrong with it', () => {
    const place = placeOf('terms', 'Normal forms');
    expect(objection(place, 's(0 + (x + 0))')).toMatch(/rule 1 applies at position 1/);
    expect(objection(place, 'x')).toMatch(/does not rewrite to it/);
  });

  test('any term with two normal forms will do', () => {
    const place = placeOf('terms', 'When the choice matters');
    expect(objection(place, 'x + ((0 + 0) - 0)')).toBeUndefined();
    expect(objection(place, '(y + 0) - 0')).toBe('Every way of rewriting (y + 0) − 0 ends in y.');
  });
});

test.each([
  [
    'terms',
    'From equations to rules',
    [{ orient: 's(s(0)) + s(0) -> s(0) + s(s(0))' }, { orient: '0 + y -> y' }],
    /was oriented/,
  ],
  [
    'terms',
    'One rewrite step',
    [{ rewrite: ['s(s(0)) + s(0) = s(0) + s(s(0))', 's(s(0)) + s(0) = s(0 + s(s(0)))'] }, 'complete'],
    /right side first/,
  ],
  ['failure', 'A deeper failure', [{ calculus: 'ordered' }], /gone on in KBo, but this task is about KBf/],
  ['linear', 'An old failure', [{ calculus: 'ordered' }], /about KBl/],
  ['orders', 'The Knuth-Bendix order', [{ order: 'lpo: h > g > f' }, 'complete'], /has ended without/],
])('%s, %s: a detour is named, and starting again ends it', (id, title, moves, said) => {
  const place = placeOf(id, title);
  const attempt = finish(replayTo(place));
  expect(finish(play(attempt, moves))).toBe(true);
  expect(finish(detourOf(place, place.page.task, attempt))).toMatch(said);
  finish(stage(place, attempt));
  expect(finish(detourOf(place, place.page.task, attempt))).toBeUndefined();
});

describe("a learner's own route", () => {
  const own = [{ orient: 's(x) + y -> s(x + y)' }, { orient: '0 + y -> y' }];

  test('meets the goal, and the next page goes on from it', () => {
    const place = placeOf('terms', 'From equations to rules');
    const attempt = finish(replayTo(place));
    finish(play(attempt, own));
    expect(finish(holds(place.page.task.goal, attempt))).toBe(true);
    const { head } = attempt.run;
    finish(stage(placeOf('terms', 'Matching'), attempt));
    expect(attempt.run.head).toBe(head);
    expect(attempt.run.nodes).toHaveLength(3);
  });

  test.each([
    ['terms', 'From equations to rules', 1],
    ['ground', 'An old algorithm', 2],
    ['failure', 'A run that succeeds', 3],
  ])('%s, %s: is finished from where it stands', (id, title, done) => {
    const place = placeOf(id, title);
    const { task, guided } = place.page;
    const attempt = finish(replayTo(place));
    finish(play(attempt, task.solution.slice(0, done), guided));
    const { head } = attempt.run;
    expect(finish(solve(place, task, attempt))).toBe(head);
    expect(finish(holds(task.goal, attempt))).toBe(true);
  });

  test('stays in the tree when the lesson has to set the board', () => {
    const place = placeOf('failure', 'A run that fails');
    const attempt = finish(replayTo(place));
    finish(play(attempt, [{ orient: 'a -> b' }, 'complete'], true));
    const { head } = attempt.run;
    expect(finish(holds(place.page.task.detours[0].when, attempt))).toBe(true);
    finish(solve(place, place.page.task, attempt));
    expect(attempt.run.root.children).toHaveLength(2);
    expect(attempt.run.nodes).toContain(head);
  });
});
