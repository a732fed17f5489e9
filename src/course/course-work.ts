import { examplesOn, type Example } from './example.ts';

const GROUP_LAWS = ['e * x = x', 'i(x) * x = e', '(x * y) * z = x * (y * z)'];

const example = examplesOn('Course work');

/** Exercises of the kind set in courses, and inputs that are easy to get wrong. */
export const COURSE_WORK: readonly Example[] = [
  example(
    'groups',
    'Group theory',
    "Knuth and Bendix's own example. Three axioms complete to ten rules, which decide every equation that holds in all groups.",
    ['vars x y z', 'order lpo: i > * > e'],
    [...GROUP_LAWS, 'goal x * i(x) = e'],
  ),
  {
    ...example(
      'group-peaks',
      'The peaks of the group axioms',
      'Read as rules, the axioms have three critical peaks. Only one of them does not join.',
      ['vars x y z', 'order lpo: i > * > e'],
      GROUP_LAWS.map((law) => law.replace('=', '->')),
    ),
    record: ({ run }) =>
      run.input.forEach((_, i) => run.apply({ rule: 'orient', item: i + 1, reversed: false })),
  },
  example(
    'twice',
    'Twice f is g',
    'A first run by hand: the one rule overlaps itself, and its critical pair gives a second rule.',
    ['vars x', 'order lpo: f > g'],
    ['f(f(x)) = g(x)'],
  ),
  example(
    'fgf',
    'A rule that overlaps itself',
    'The overlap of f(g(f(x))) with itself lets two g move past an f.',
    ['vars x', 'order lpo: g > f'],
    ['f(g(f(x))) = g(x)'],
  ),
  example(
    'not-confluent',
    'Two rules that are not confluent',
    'The term f(g(f(x))) has the normal forms x and g(f(f(x))).',
    ['vars x', 'order lpo: f > g'],
    ['f(g(f(x))) -> x', 'f(g(x)) -> g(f(x))'],
  ),
  example(
    'involution',
    'An involution and a constant',
    'The rules overlap below the root only: a is a constant, so f(a) does not unify with f(f(x)).',
    ['vars x', 'order lpo: f > a > b'],
    ['f(a) = b', 'f(f(x)) = x'],
  ),
  example(
    'integers',
    'Adding and subtracting integers',
    'The definitions mention the successor only. Completion finds the two laws for the predecessor.',
    ['vars x y', 'order lpo: + > s, + > p, - > s, - > p'],
    ['x + 0 = x', 'x + s(y) = s(x + y)', 'x - 0 = x', 'x - s(y) = p(x - y)', 'p(s(x)) = x', 's(p(x)) = x'],
  ),
  example(
    'central-groupoid',
    'Central groupoids',
    'One axiom overlaps itself in two ways, and each gives a rule. No order is given: orient as you like.',
    ['vars x y z'],
    ['(x * y) * (y * z) = y'],
  ),
  example(
    'unorientable',
    'A pair that no order orients',
    'The run fails on g(x) = h(y), since each side has a variable of its own. Ordered completion (KBo) is the way on.',
    ['vars x y', 'order lpo: f > g > h'],
    ['f(x, y) = g(x)', 'f(x, y) = h(y)'],
  ),
  example(
    'gcd',
    "Euclid's algorithm, by ground completion",
    'From periods 3 and 5, collapsing and orienting alone arrive at period 1.',
    ['vars', 'order lpo: f > a', 'calculus ground'],
    ['f^3(a) = a', 'f^5(a) = a'],
  ),
  example(
    'genes',
    'Gene splicing',
    'Six rules decide which strands turn into each other. Normalise TAGCTAGCTAGCT, CTGACTGACT and CTGCTACTGACT.',
    ['letters T G C A', 'order shortlex: T > G > C > A'],
    ['TCAT = T', 'GAG = AG', 'CTC = TC', 'AGTA = A', 'TAT = CT'],
  ),
  example(
    'braid-new-letter',
    'The braid monoid with a new letter',
    'Naming the product ab gives the braid monoid a complete system of four rules.',
    ['letters a b c', 'order shortlex: c > b > a'],
    ['aba = bab', 'c = ab'],
  ),
  example(
    'endless-words',
    'A monoid whose run never ends',
    'Two rules can overlap in more than one way, and here every overlap counts: the run goes on for ever.',
    ['letters a b', 'order shortlex: b > a'],
    ['aaa = a', 'abba = bb'],
  ),
  example(
    'append',
    'Appending lists',
    'With a right unit and associativity, the four equations are complete as they stand.',
    ['vars x y z', 'order lpo: @ > ::'],
    ['nil @ y = y', '(x :: y) @ z = x :: (y @ z)', 'x @ nil = x', '(x @ y) @ z = x @ (y @ z)'],
  ),
];
