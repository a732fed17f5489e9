import { expect, it } from 'vitest';
import { withCommentsOf } from './comments.ts';

it.each([
  [
    '# top\nvars x\na = b\n# second\nb = c # beside\n# end',
    '# top\na = b\n# second\nb = c  # beside\nc = d\n# end\n',
  ],
  ['a = b, b = c # both\r\n', 'a = b  # both\nb = c\nc = d\n'],
  ['symbols "#"/0 # odd\n\na = b\nb = c', '# odd\na = b\nb = c\nc = d\n'],
])('carries over the comments of %j', (old, expected) => {
  expect(withCommentsOf(old, 'a = b\nb = c\nc = d\n')).toBe(expected);
});
