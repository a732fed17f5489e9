import { expect, test } from 'vitest';
import { startAttempt } from '../../core/formats/run/document.ts';
import { problem } from '../../testing/notation.ts';
import { previewOf, progressOf } from './preview.ts';

test.each([
  ['', 'No equations', '0 steps, 0 rules'],
  ['a = b\nb -> c\nc = d', 'a ≈ b, b → c and 1 more', '0 steps, 0 rules'],
  ['task peaks\nf(f(x)) -> x', 'f(f(x)) → x', 'Written exercise: peaks'],
  ['ars\na -> b', 'a → b', 'Abstract system, 2 elements'],
])('%j is listed', (text, preview, progress) => {
  const attempt = startAttempt(text, problem(text));
  expect([previewOf(attempt), progressOf(attempt)]).toEqual([preview, progress]);
});
