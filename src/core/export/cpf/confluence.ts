import { Unwritable } from '../../formats/syntax/unwritable.ts';
import type { ClosedPeak } from '../../kernel/properties/confluent.ts';
import type { Fork } from '../../kernel/properties/fork.ts';
import { Cap } from '../../kernel/termination/cap.ts';
import { slopesOf, type Conversion } from '../../rewriting/conversion.ts';
import { itemsOf } from '../../rewriting/item.ts';
import { reduction } from '../../rewriting/normal-form.ts';
import { RewriteSystem } from '../../rewriting/system.ts';
import { stopsShort, type Confluence } from '../../search/confluence/evidence.ts';
import type { Task } from '../../support/task.ts';
import { substitute } from '../../terms/substitution.ts';
import { app, equal, signatureOf, variables, type Pair, type Term } from '../../terms/term.ts';
import { mayUnify } from '../../terms/unify.ts';
import { shapeAutomaton } from './automaton.ts';
import { reductionPair } from './orders.ts';
import { NO_ANSWER, terminationProof } from './termination.ts';
import { CpfWriter, xml, type CpfVersion } from './writer.ts';

const MAX_STEPS = 100_000;

export function* confluenceCertificate(
  rules: readonly Pair[],
  result: Confluence,
  version: CpfVersion,
): Task<string> {
  if (result.answer === 'unknown') throw new Unwritable(NO_ANSWER);
  const cpf = new CpfWriter(version);
  const symbols = [...signatureOf(rules)].map(([name, arity]) =>
    xml('symbol', cpf.symbol(name), xml('arity', arity)),
  );
  const trs = cpf.rules('trs', rules);
  const input =
    version === 2 ? xml('trsInput', trs) : xml('trsWithSignature', xml('signature', symbols), trs);
  const proof =
    result.answer === 'yes'
      ? xml('crProof', criterionOf(cpf, rules, result))
      : xml('crDisproof', yield* nonJoinableFork(cpf, rules, result.fork));
  return cpf.document({ input, property: 'confluence', answer: xml(result.answer) }, proof);
}

/** The certifier joins the critical pairs by normalising them. */
export function localConfluence({ version }: CpfWriter): string {
  return xml('wcrProof', xml(version === 2 ? 'joinableCriticalPairsAuto' : 'joinAutoNF'));
}

function criterionOf(
  cpf: CpfWriter,
  rules: readonly Pair[],
  { criterion, peaks }: Confluence & { answer: 'yes' },
): string {
  if (criterion.kind === 'terminating')
    return xml('wcrAndSN', localConfluence(cpf), terminationProof(cpf, criterion.termination));
  if (criterion.kind === 'rule-labelling') {
    const labels = rules.map((rule, i) =>
      xml('ruleLabelingFunctionEntry', cpf.rule(rule), xml('label', criterion.labels.get(i + 1)!)),
    );
    const open = peaks.filter(({ peak }) => !equal(peak.left, peak.right));
    const joins = open.map((closed) => joinOf(cpf, closed, criterion.labels));
    const list = xml(cpf.version === 2 ? 'joinableCriticalPairs' : 'joinSequences', joins);
    return xml('ruleLabeling', xml('ruleLabelingFunction', labels), list);
  }
  if (criterion.kind === 'orthogonal') return xml('orthogonal');
  const longest = peaks
    .flatMap(({ valleys }) => valleys.flatMap(slopesOf))
    .reduce((most, { length }) => Math.max(most, length), 1);
  return xml('stronglyClosed', cpf.version === 2 ? longest : xml('joinAutoBfs', longest));
}

function joinOf(
  cpf: CpfWriter,
  { peak, valleys: [valley] }: ClosedPeak,
  labels: ReadonlyMap<number, number>,
): string {
  const [left, right] = slopesOf(valley);
  if (cpf.version === 2)
    return xml(
      'joinableCriticalPair',
      cpf.rewriteSequence(peak.left, left),
      cpf.rewriteSequence(peak.right, right),
    );
  const [inner, outer] = [peak.inner, peak.outer].map(({ item }) => labels.get(item.id)!);
  return xml(
    'critPairInfo',
    xml('left', cpf.term(peak.left)),
    xml('peak', cpf.term(peak.source)),
    xml('right', cpf.term(peak.right)),
    xml('labels', xml('maxLeft', inner), xml('right', outer)),
    xml(
      'intermediateTerms',
      valley.slice(0, -1).map(({ target }) => cpf.term(target)),
    ),
  );
}

function* nonJoinableFork(cpf: CpfWriter, rules: readonly Pair[], fork: Fork): Task<string> {
  const { source, separation } = fork;
  const { left, right } = fork.ends;
  // CPF wants the greater end first.
  const sides =
    separation.kind === 'interpretation' ? (['right', 'left'] as const) : (['left', 'right'] as const);
  const sequences: string[] = [];
  for (const side of sides)
    sequences.push(cpf.rewriteSequence(source, yield* allSteps(rules, fork[side], fork.ends[side])));
  if (separation.kind === 'normal-forms')
    return xml('nonJoinableFork', sequences, xml('distinctNormalForms'));

  // The separation takes each variable for a constant of the same name.
  const grounding = new Map(variables(left, right).map((name) => [name, app(name)]));
  const ends = { left: substitute(left, grounding), right: substitute(right, grounding) };
  const reason =
    separation.kind === 'shapes'
      ? byShapes(cpf, rules, ends, separation)
      : usable(
          cpf,
          'left',
          separation.rising,
          usable(
            cpf,
            'right',
            separation.falling,
            xml(
              'strictDecrease',
              reductionPair(
                cpf,
                separation.order,
                signatureOf([ends, ...separation.rising, ...separation.falling]),
              ),
            ),
          ),
        );
  return xml('nonJoinableFork', sequences, xml('grounding', cpf.substitution(grounding), reason));
}

function usable(cpf: CpfWriter, side: 'left' | 'right', rules: readonly Pair[], next: string): string {
  return xml('usableRulesNonJoin', xml(side), cpf.rules('usableRules', rules), next);
}

function byShapes(
  cpf: CpfWriter,
  rules: readonly Pair[],
  ends: Pair,
  { left, right }: { left: readonly Term[]; right: readonly Term[] },
): string {
  const cap = new Cap(rules);
  if (!mayUnify(cap.of(ends.left), cap.of(ends.right))) return xml('capNotUnif');
  const signature = signatureOf([...rules, ends]);
  return xml(
    'emptyTreeAutomataIntersection',
    xml('firstAutomaton', shapeAutomaton(cpf, left, signature)),
    xml('secondAutomaton', shapeAutomaton(cpf, right, signature)),
  );
}

/** Of a long way to a normal form only the first steps were kept. */
function* allSteps(rules: readonly Pair[], steps: Conversion, end: Term): Task<Conversion> {
  if (!stopsShort(steps, end)) return steps;
  const all = [...steps];
  for (const step of reduction(new RewriteSystem(itemsOf('rule', rules)), steps.at(-1)!.target)) {
    if (all.push(step) > MAX_STEPS)
      throw new Unwritable('The way to a normal form has too many steps to list.');
    yield;
  }
  return all;
}
