import { expect, test } from 'vitest';
import { reports, axiomsOf } from '../../../testing/diagnostics.ts';
import { diagnose } from '../read.ts';

test.each([
  [
    'juxtaposed',
    'half zero = zero\nhalf (succ (succ n)) = succ (half n)',
    ['half(zero) = zero', 'half(succ(succ(n))) = succ(half(n))'],
  ],
  [
    'juxtaposed',
    'S x y z -> x z (y z)\nK x y -> x',
    ['@(@(@(S,x),y),z) -> @(@(x,z),@(y,z))', '@(@(K,x),y) -> x'],
  ],
  [
    'juxtaposed',
    'rev [] acc = acc\nrev (x:xs) acc = rev xs (x:acc)',
    ['rev([],acc) = acc', 'rev(:(x,xs),acc) = rev(xs,:(x,acc))'],
  ],
  ['juxtaposed', 'vars p\nmul p q = p', ['mul(p,q) = p']],
  [
    'haskell',
    'data N = Z | S N\n  deriving Eq\n-- sums\nadd :: N -> N -> N\nadd Z n = n\nadd (S m) n =\n  S $ m `add` n',
    ['add(Z,n) -> n', 'add(S(m),n) -> S(add(m,n))'],
  ],
  [
    'haskell',
    'infixr 5 +++\nf :: a\nf _ _ [a] = a +++ a +++ a * a',
    ['f(w1,w2,:(a,[])) -> +++(a,+++(a,*(a,a)))'],
  ],
  ['haskell', 'twice :: (a -> a) -> a -> a\ntwice f x = f (f x)', ['@(@(twice,f),x) -> @(f,@(f,x))']],
  [
    'agda',
    'data ℕ : Set where\n  o : ℕ\n  s : ℕ → ℕ\n_⊕_ : ℕ → ℕ → ℕ\no ⊕ n = n\n_⊕_ {k} (s m) n = s (m ⊕ n)',
    ['⊕(o,n) -> n', '⊕(s(m),n) -> s(⊕(m,n))'],
  ],
  ['agda', 'postulate\n  e : G\n  _∙_ : G → G → G\n  unit : ∀ (a : G) → e ∙ a ≡ a', ['*(e,a) = a']],
])('%s: %j', (format, text, axioms) => {
  expect([diagnose(text).format, axiomsOf(text)]).toEqual([format, axioms]);
});

test.each([
  'x y = y x',
  'e x = x',
  'a b a = b a b',
  's t s = t s t',
  '(xy)(yz) = y',
  'f(x) g(x) = x',
  'x * e = x right unit',
])('%j is not taken for application', (text) =>
  expect(diagnose(text)).toMatchObject({
    format: 'eqs',
    diagnostics: expect.arrayContaining([expect.objectContaining({ severity: 'error' })]),
  }),
);

test.each([
  ['pred (succ n) = n', '1:1 Juxtaposition is read as application, with the variable n'],
  ['f :: N -> N\nf Z = Z\nf n = S n', '3:1 This clause overlaps an earlier one'],
  ['f :: Int -> Int\nf n = n + 1', '2:1 Arithmetic is not built in'],
  ['f :: N -> N\nf n | p n = n', '2:5 Guards'],
  ['f :: N -> N\nf n = g where g = n', '2:9 Local definitions'],
  ['postulate\n  c : ∀ x y → x ≡ y → y ≡ x', '2:17 Conditional'],
  ['open import Data.Nat\nl : ∀ n → n + 0 ≡ n\nl zero = refl\nf : ℕ → ℕ\nf n = n', '2:5 l has a proof'],
])('where a program means something else, that is said: %j', (text, report) => {
  expect(reports(text)).toEqual([expect.stringContaining(report)]);
});
