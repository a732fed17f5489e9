import { examplesOn, type Example } from './example.ts';

const GROUP = ['x + 0 = x', 'x + i(x) = 0'];
const DISTRIBUTIVITY = 'x * (y + z) = x * y + x * z';
const RING = [...GROUP, 'x * 1 = x', DISTRIBUTIVITY];
const ADDITION = ['x + 0 = x', 'x + s(y) = s(x + y)'];

const modulo = examplesOn('Modulo AC');

export const AC_EXAMPLES: readonly Example[] = [
  modulo(
    'abelian-groups',
    'Abelian groups',
    'With + associative and commutative, two axioms complete to five rules.',
    ['ac +', 'vars x y z', 'order acrpo: i > + > 0'],
    [...GROUP, 'goal i(x + y) + x = i(y)'],
  ),
  modulo(
    'rings',
    'Commutative rings',
    'Nine rules multiply out every polynomial.',
    ['ac + *', 'vars x y z', 'order acrpo: * > i > + > 1 > 0'],
    [...RING, 'goal (x + y) * (x + i(y)) = x * x + i(y * y)'],
  ),
  modulo(
    'boolean-rings',
    'Boolean rings',
    'Exclusive or and conjunction. Six rules decide propositional logic.',
    ['ac + *', 'vars x y z', 'order acrpo: * > + > 1 > 0'],
    ['x + 0 = x', 'x + x = 0', 'x * 1 = x', 'x * x = x', DISTRIBUTIVITY, 'goal (x + y) * (x + y + 1) = 0'],
  ),
  modulo(
    'distributive-lattices',
    'Distributive lattices',
    'Here + is join and * is meet. Four rules give the disjunctive normal form.',
    ['ac + *', 'vars x y z', 'order acrpo: * > +'],
    ['x + x * y = x', 'x * (x + y) = x', DISTRIBUTIVITY, 'goal (x + y) * (x + z) = x + y * z'],
  ),
  modulo(
    'naturals-ac',
    'Sums and products of numbers',
    'The axioms are complete as they stand. Without the last one, only an extended rule shows what is missing.',
    ['ac + *', 'vars x y z', 'order acrpo: * > + > s > 0'],
    [...ADDITION, 'x * 0 = 0', 'x * s(y) = x * y + x', DISTRIBUTIVITY],
  ),
  modulo(
    'commutative-monoid',
    'A commutative semigroup',
    'Three ground equations, six rules and four elements. Ground completion modulo AC always ends.',
    ['ac *', 'order ackbo: c > b > a > *'],
    ['a * b = c', 'b * c = a', 'c * a = b'],
  ),
  modulo(
    'chameleons',
    'Chameleons',
    'Two of different colours both take the third. Normal forms tell which colonies can become which.',
    ['ac +', 'order acrpo: a > b > c > +'],
    ['a + b = c + c', 'a + c = b + b', 'b + c = a + a'],
  ),
  modulo(
    'extended-rules',
    'Why rules are extended',
    'The left sides do not unify, and yet a + b + d has two normal forms.',
    ['ac +', 'order ackbo: e > d > c > b > a > +'],
    ['a + b -> c', 'a + d -> e'],
  ),
  modulo(
    'cliffs',
    'Left-linear completion',
    'Ordinary rewriting needs both x + 0 and 0 + x. Cliffs supply the missing arrangements.',
    ['ac +', 'vars x y z', 'calculus left-linear', 'order acrpo: + > s > 0'],
    ADDITION,
  ),
  modulo(
    'not-left-linear',
    'A rule that is not left-linear',
    'No peak or cliff is owed, but ordinary rewriting leaves h(a + b, b + a) alone. So the run fails.',
    ['ac +', 'vars x', 'symbols b/0', 'calculus left-linear', 'order acrpo: h > + > a > b'],
    ['h(x, x) = a'],
  ),
  modulo(
    'groebner',
    'A Gröbner basis',
    'With the ring built in, completing two polynomials is Buchberger’s algorithm over the integers.',
    ['ac + *', 'vars x y z', 'calculus normalized', 'order acrpo: a > b > * > i > + > 1 > 0'],
    [...RING, '', 'a * a * b = 1', 'a * b * b = a'],
  ),
];
