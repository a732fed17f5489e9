import type { Example } from './example.ts';

const topic = 'Termination and confluence';

/** For the Properties tab, and for completion with the termination prover. */
export const PROPERTY_EXAMPLES: readonly Example[] = [
  {
    id: 'commuting-endomorphisms',
    topic,
    title: 'Two commuting group endomorphisms',
    point:
      'No path order or KBO orients the last equation. Run completes it with the termination prover; the proof is under Proofs, Properties.',
    source: `vars x y z
order termination

e * x = x
i(x) * x = e
(x * y) * z = x * (y * z)
f(x * y) = f(x) * f(y)
g(x * y) = g(x) * g(y)
f(x) * g(y) = g(y) * f(x)
`,
  },
  {
    id: 'division',
    topic,
    title: 'Division',
    point:
      'The last rule defeats every simplification order, but dependency pairs show termination. See Proofs, Properties.',
    source: `vars x y

x - 0 -> x
s(x) - s(y) -> x - y
0 / s(y) -> 0
s(x) / s(y) -> s((x - y) / s(y))
`,
  },
  {
    id: 'toyama-loop',
    topic,
    title: 'Termination is not modular',
    point:
      'The rule for f terminates, and so do those for g, but together they loop (Toyama). See Proofs, Properties.',
    source: `vars x y

f(0, 1, x) -> f(x, x, x)
g(x, y) -> x
g(x, y) -> y
`,
  },
  {
    id: 'huet-fork',
    topic,
    title: 'No critical pairs, yet not confluent',
    point:
      'Without termination or left-linearity, the absence of critical pairs proves nothing (Huet). See Proofs, Properties.',
    source: `vars x

f(x, x) -> a
f(x, g(x)) -> b
c -> g(c)
`,
  },
  {
    id: 'stream-labelling',
    topic,
    title: 'A stream that is confluent by rule labelling',
    point:
      'The rules do not terminate, but numbers on them make the one critical peak a decreasing diagram. See Proofs, Properties.',
    source: `vars x y

nats -> 0 :: inc(nats)
inc(x :: y) -> s(x) :: inc(y)
hd(x :: y) -> x
tl(x :: y) -> y
inc(tl(nats)) -> tl(inc(nats))
`,
  },
];
