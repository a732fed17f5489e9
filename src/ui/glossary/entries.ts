export interface GlossaryEntry {
  readonly word: string;
  /** A regular expression for the forms in which the word appears. Everyday senses must not match. */
  readonly forms: string;
  /** In the markup of `Prose`. */
  readonly meaning: string;
}

const TABLE: readonly (readonly [word: string, forms: string, meaning: string])[] = [
  [
    'canonical',
    'canonical',
    'Complete and reduced. For given equations and a given order there is at most one such system, up to renaming variables.',
  ],
  [
    'cliff',
    'cliffs?',
    'A peak with one level side: one term is rewritten by a rule, and also rearranged by a law of AC.',
  ],
  [
    'complete',
    'complete(?=:| system| presentation)|(?<=(?:is|are|not|be) )complete',
    'Terminating and confluent. Every term then has exactly one normal form, and two terms are equal just if they have the same one.',
  ],
  [
    'confluent',
    'confluent|confluence',
    'Any two terms that come from one term by rewriting are joinable. So no term has two normal forms.',
  ],
  [
    'conversion',
    'conversions?',
    'A sequence of steps in either direction: a proof that its two ends are equal.',
  ],
  [
    'covered',
    'covered',
    'Said of a critical pair that is joinable, or is one step of an equation from some state of the run. In KBo, being ground joinable will do too. It need not be deduced.',
  ],
  ['critical pair', 'critical pairs?', 'The two ends of a critical peak, as an equation.'],
  [
    'critical peak',
    'critical peaks?',
    'The most general peak in which two left sides overlap: one is unified with a subterm of the other that is not a variable. A rule with itself at the root does not count.',
  ],
  [
    'decreasingness',
    '(?:peak|source)[ -]decreasing(?:ness)?|decreasingness',
    'The steps have labels in a well-founded order, and the ends of each peak are linked by steps with smaller labels. That implies confluence.',
  ],
  [
    'encompassment',
    '(?:properly |proper )?encompass(?:es|ment)?',
    '~s~ encompasses ~t~ if a subterm of ~s~ is an instance of ~t~. It does so properly, ~s ⊳ t~, unless the two are variants.',
  ],
  [
    'extended pair',
    'extended (?:prime )?(?:critical )?(?:pairs?|peaks?|overlaps?)',
    'A critical pair of rules or equations, read in either direction, in whose peak neither step goes up in the order.',
  ],
  [
    'fair',
    'fair|fairness',
    'A run is fair if it owes no critical pair in the end. KBf and KBi also ask that no equation is left, and KBg that no inference applies.',
  ],
  ['ground', 'ground', 'Without variables.'],
  [
    'ground-complete',
    'ground-complete(?:ness)?',
    'Rewriting terminates, and equal ground terms have the same normal form. Equal terms with variables need not.',
  ],
  [
    'ground joinable',
    'ground[ -]joinab(?:le|ility)',
    'Every ground instance of the pair is joinable by ordered rewriting, although the pair itself may not be.',
  ],
  ['ground-total', 'ground-total', 'Of any two different ground terms, the order makes one greater.'],
  [
    'instance',
    '(?<!for )instances?',
    'What a term or a pair becomes when terms are put in place of its variables, the same for each occurrence.',
  ],
  [
    'joinable',
    'joinable|joinability',
    'Two terms are joinable if both rewrite to one term, in any number of steps.',
  ],
  [
    'KBO',
    'KBO',
    'The Knuth-Bendix order. The heavier term is greater, and ties go to the precedence and then the arguments. No variable may occur more often in the smaller term.',
  ],
  [
    'linear',
    'linear(?= (?:equation|input|rule|term))|(?<=(?:is|are|not|stay) )linear(?! (?:order|poly))',
    'No variable occurs twice in the term. An equation or a rule is linear if each of its sides is.',
  ],
  [
    'linear pair',
    'linear (?:critical )?(?:pairs?|peaks?)',
    'A critical pair of two rules or equations of which one goes down and the other does not go up, compared before they are instantiated.',
  ],
  [
    'locally confluent',
    'locally confluent|local confluence',
    'The ends of every peak are joinable. Together with termination, that gives confluence.',
  ],
  [
    'LPO',
    'LPO',
    'The lexicographic path order. A term is above its subterms. Otherwise it must be above all arguments of the other, and win by its root in the precedence or, with equal roots, by the first argument that differs.',
  ],
  [
    'modulo AC',
    'modulo AC',
    'Associativity and commutativity. Modulo AC, a sum is a multiset of summands, without brackets and without a sequence.',
  ],

  [
    'multiset',
    'multisets?',
    'A set whose members may repeat. It gets smaller when a member is replaced by any finite number of smaller ones.',
  ],
  [
    'normal form',
    'normal forms?',
    'A term that cannot be rewritten. A normal form of ~t~ is one that ~t~ rewrites to.',
  ],
  [
    'ordered rewriting',
    'ordered rewriting',
    'Rewriting with the rules, and with any instance of an equation, in either direction, that goes down in the order.',
  ],
  [
    'overlap',
    'overlaps?',
    'Two left sides overlap if one unifies with a subterm of the other that is not a variable, after renaming their variables apart.',
  ],
  [
    'owed',
    'owed',
    'Said of a critical pair that fairness asks about and that is not covered yet. Bringing it onto the board as an equation settles the debt.',
  ],
  ['peak', 'peaks?', 'Two steps from one term: ~t ← s → u~.'],
  [
    'persistent',
    'persistent|persists?',
    'Present in every state of a run from some point on. The persistent equations and rules are the limit of the run.',
  ],
  [
    'position',
    'positions?',
    'A path into a term. ε is the root, 1 its first argument, and 1.2 the second argument of that.',
  ],
  [
    'precedence',
    'precedences?',
    'An order on the function symbols, from which LPO, KBO and others build an order on terms. It may leave symbols uncompared.',
  ],
  [
    'prime',
    'prime(?: critical)?(?: pairs?| peaks?)?',
    'A critical peak, or its pair, is prime if nothing rewrites strictly inside its inner redex. For terminating rules, the prime pairs decide confluence.',
  ],
  [
    'random descent',
    'random descent',
    'If a term has a normal form, every way of rewriting it gets there, and in the same number of steps.',
  ],
  [
    'redex',
    'redex(?:es)?',
    'An instance of the left side of a rule: a subterm that can be rewritten at its root.',
  ],
  [
    'reduced',
    '(?:left-|right-)?reduced',
    'Left-reduced: no rule rewrites the left side of another. Right-reduced: every right side is a normal form. Reduced: both.',
  ],
  ['reduct', 'reducts?', 'A term that the given one rewrites to, in any number of steps.'],
  [
    'reduction order',
    'reduction orders?',
    'A well-founded order on terms that is kept by substitutions and contexts. Rules that go down in one terminate.',
  ],
  [
    'RPO',
    'RPO',
    'The recursive path order: like LPO, but each symbol may compare its arguments in another sequence, or as a multiset.',
  ],
  [
    'saturated',
    'saturated',
    'No critical pair is owed, but equations remain, and the calculus or the order does not promise ground-completeness.',
  ],
  [
    'shortlex',
    'shortlex',
    'The longer word is greater, or the heavier one if letters have weights. In a tie, the first letters that differ decide.',
  ],
  ['substitution', 'substitutions?', 'An assignment of terms to variables, applied to all of them at once.'],
  ['terminating', 'terminating|terminates?|termination', 'No term can be rewritten for ever.'],
  [
    'unifier',
    'unifiers?|unif(?:y|ies|ied|ying|ication)',
    'A substitution that makes two terms the same. If there is one, there is a most general one, of which all others are instances.',
  ],
  ['valley', 'valleys?', 'Steps down from two terms to a common one: ~s →^{*} v ←^{*} t~.'],
  ['variant', 'variants?', 'The same term, equation or rule, with its variables renamed one for one.'],
  ['well-founded', 'well-founded', 'Without an infinite descending chain.'],
];

export const ENTRIES: readonly GlossaryEntry[] = TABLE.map(([word, forms, meaning]) => ({
  word,
  forms,
  meaning,
}));

/** Longer words are tried first, so that "ground joinable" is not read as "ground". */
const TRIED = ENTRIES.toSorted((a, b) => b.word.length - a.word.length);

const WORDS = new RegExp(
  `(?<![\\p{L}\\d-])(?:${TRIED.map(({ forms }) => `(${forms})`).join('|')})(?![\\p{L}\\d-])`,
  'giu',
);

/** Only here does case matter: KBo is a calculus, and Valley is this workbench. */
function isNamesake(text: string, { word }: GlossaryEntry): boolean {
  return text === 'Valley' || (/^[A-Z]+$/.test(word) && text !== word);
}

/** Cuts prose at the technical words that are not yet `seen`, and adds them. The pieces spell the prose. */
export function findWords(prose: string, seen: Set<string>): { text: string; entry?: GlossaryEntry }[] {
  const pieces: { text: string; entry?: GlossaryEntry }[] = [];
  let end = 0;
  for (const found of prose.matchAll(WORDS)) {
    const [text, ...groups] = found;
    const entry = TRIED[groups.findIndex(Boolean)];
    if (seen.has(entry.word) || isNamesake(text, entry)) continue;
    seen.add(entry.word);
    pieces.push({ text: prose.slice(end, found.index) }, { text, entry });
    end = found.index + text.length;
  }
  return [...pieces, { text: prose.slice(end) }];
}
