import { expect, test } from 'vitest';
import { itemsOf } from '../../rewriting/item.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { finish } from '../../support/task.ts';
import { app } from '../../terms/term.ts';
import { groundForms } from './ground-terms.ts';

test('a symbol may have thousands of arguments', () => {
  const a = app('a');
  const rules = itemsOf('rule', [
    {
      left: app(
        'f',
        Array.from({ length: 5000 }, () => a),
      ),
      right: a,
    },
  ]);
  const signature = new Map([
    ['a', 0],
    ['f', 5000],
  ]);
  expect(finish(groundForms(signature, new RewriteSystem(rules), rules, 20))).toEqual({
    bySize: [[], [a]],
    all: true,
  });
});
