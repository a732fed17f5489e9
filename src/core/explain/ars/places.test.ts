import { expect, test } from 'vitest';
import { problem } from '../../../testing/notation.ts';
import { placesIn, withPlaces } from './places.ts';

test('places are one last comment, which reads back whatever the names are', () => {
  const text = 'ars\n# places: a (1, 1)\na -> "b (2, 2), \\"c" -> goal1';
  const { elements } = problem(text).ars!;
  const written = withPlaces(
    text,
    elements.map((name, i) => [name, [i - 1.2, 1e6]]),
  );
  expect(written.split('\n').slice(0, 2)).toEqual(['ars', text.split('\n')[2]]);
  expect(problem(written).ars).toEqual(problem(text).ars);
  expect(placesIn(written, elements)).toEqual(elements.map((name, i) => [name, [i - 1, 9999]]));
  expect(withPlaces(written, [])).not.toContain('#');
});

test('a damaged line gives the places that still read', () => {
  expect(placesIn('ars\r\n# places: a (1, x), b (3, -4), gone (5, 6)\r\n', ['a', 'b'])).toEqual([
    ['b', [3, -4]],
  ]);
});
