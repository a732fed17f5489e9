import { expect, it } from 'vitest';
import { pair, pairs, show, term } from '../../testing/notation.ts';
import { finish } from '../support/task.ts';
import { slopesOf } from './conversion.ts';
import { itemsOf } from './item.ts';
import { searchValley } from './join.ts';
import { Reducts } from './reducts.ts';
import { termsAlong } from './reshape.ts';
import { RewriteSystem } from './system.ts';

const reductsOf = (start: string, ...rules: string[]) =>
  new Reducts(new RewriteSystem(itemsOf('rule', pairs(...rules))), term(start));

it('finds each reduct once, by a shortest way, through cycles too', () => {
  const reducts = reductsOf('a', 'a -> b', 'b -> c', 'c -> a', 'c -> d', 'a -> c');
  expect(finish(reducts.explore(100))).toBe(true);
  expect(reducts.found.map((reduct) => show(reduct.term)).sort()).toEqual(['a', 'b', 'c', 'd']);
  expect(termsAlong(term('a'), reducts.pathTo(term('d'))).map(show)).toEqual(['a', 'c', 'd']);
});

it('says when it has not seen them all', () => {
  expect(finish(reductsOf('a', 'a -> f(a)').explore(100))).toBe(false);
  const deep = reductsOf('f^2000(a)', 'f(x) -> x');
  expect(finish(deep.explore(Infinity))).toBe(false);
  expect(deep.found).toHaveLength(1);
});

it('gives valleys that come apart into their slopes', () => {
  const system = new RewriteSystem(itemsOf('rule', pairs('a -> b', 'b -> c', 'd -> c')));
  const valley = finish(searchValley(system, pair('a = d')));
  expect(termsAlong(term('a'), valley).map(show)).toEqual(['a', 'b', 'c', 'd']);
  expect(slopesOf(valley).map((slope) => slope.map(({ target }) => show(target)))).toEqual([
    ['b', 'c'],
    ['c'],
  ]);
});
