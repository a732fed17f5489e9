import { type InadmissibleOrder, MAX_NATURAL, type Quantity } from '../../orders/inadmissible.ts';
import { Precedence } from '../../orders/precedence.ts';
import { listed, type Message, msg, related } from '../message.ts';
import { describeSymbols } from './explanation.ts';
import { valuesNote } from './poly.ts';

const QUANTITIES: Record<Quantity, string> = {
  w0: 'The weight w0 of variables',
  least: 'The least value',
  weight: 'The weight of ',
  level: 'The level of ',
  entry: 'An entry for ',
  coefficient: 'A coefficient of ',
};

export function wordOrderFault({ fault }: InadmissibleOrder): Message {
  const f: Message = 'symbol' in fault && fault.symbol !== undefined ? [{ symbol: fault.symbol }] : [];
  const pair: Message = 'pair' in fault ? [related(fault.pair.left, '→', fault.pair.right)] : [];
  const it = msg`The interpretation of ${f}`;
  const unreduced = 'The order needs a reduced ground system, but';
  const unproved = 'The termination proof does not hold:';
  switch (fault.kind) {
    case 'not-natural':
      return msg`${QUANTITIES[fault.what]}${f} is ${fault.value}, but must be a whole number from ${fault.least} to ${MAX_NATURAL.toLocaleString('en')}.`;
    case 'cycle':
      return msg`The precedence has a cycle: ${fault.symbols.flatMap((symbol) => msg`${{ symbol }} > `)}${{ symbol: fault.symbols[0] }}. No symbol can be above itself.`;
    case 'uninterpreted':
      return msg`${f} has no interpretation. Every symbol needs one.`;
    case 'other-arity':
      return msg`${f} has arity ${fault.arity}, but its interpretation has arity ${fault.given}.`;
    case 'permutation':
      return msg`${f} has arity ${fault.arity}, and (${fault.permutation.join(', ')}) does not name each of its arguments exactly once.`;
    case 'two-statuses':
      return msg`The arguments of ${f} cannot be compared both as a multiset and in a sequence.`;
    case 'not-words':
      return msg`The ${fault.family} order compares words, but ${f} takes ${fault.arity} arguments. Its counterpart on terms is ${fault.family === 'shortlex' ? 'KBO' : 'LPO'}.`;
    case 'light-constant':
      return msg`The constant ${f} weighs ${fault.weight}, but no constant may weigh less than a variable (w0 = ${fault.w0}).`;
    case 'zero-weight':
      return msg`A unary symbol of weight 0 must be above every other symbol, but ${describeSymbols(new Precedence(fault.precedence), fault.symbol, fault.rival)}. Put ${f} on top or give it a positive weight.`;
    case 'dimension':
      return msg`All vectors and matrices must have one dimension, but those of ${f} do not all have dimension ${Math.max(fault.dimension, 1)}.`;
    case 'top-left':
      return msg`${it} is not strictly monotone: the top left entry of the matrix for argument ${fault.argument} must be at least 1.`;
    case 'below-least':
      return msg`${it} takes the value ${String(fault.value)}, which is below the least value ${fault.least}.`;
    case 'negative-coefficient':
      return msg`${it} has a negative coefficient that the least value ${fault.least} does not make up for, so it cannot be shown monotone.`;
    case 'not-growing': {
      const { interpretation, least = 0 } = fault.spec;
      const occurs = interpretation
        .get(fault.symbol)!
        .monomials.some(({ powers, coefficient }) => powers[fault.argument - 1] > 0 && coefficient > 0);
      const help = occurs ? ` while the others are ${least}. Adding "; least = ${least + 1}" may help` : '';
      return msg`${it} is not strictly monotone: it does not grow with argument ${fault.argument}${help}.`;
    }
    case 'not-ground':
      return msg`${unreduced} a variable occurs in rule ${fault.rule}.`;
    case 'right-reducible':
      return msg`${unreduced} a rule rewrites the right side of rule ${fault.rule}.`;
    case 'left-reducible':
      return msg`${unreduced} another rule rewrites the left side of rule ${fault.rule}.`;
    case 'subterm-coefficients':
      return msg`${f} needs one positive coefficient for each argument, and an AC symbol takes none.`;
    case 'needs-ac':
      return msg`The order ${fault.family} is for problems with AC symbols. Declare them in a line such as “ac +”, or take ${fault.family.replace(/^ac/, '')}.`;
    case 'not-compatible': {
      const { family, example } = fault;
      const why = example
        ? msg`: it has ${related(example.left, '>', example.right)}, although the two are equal modulo AC, so that rewriting could go round for ever`
        : [];
      return msg`The order ${family} is not ${example ? '' : 'known to be '}compatible with AC${why}. Take acrpo, ackbo or poly.`;
    }
    case 'breaks-law': {
      const { left, right } = fault.pair;

      return msg`These polynomials are not compatible with AC: ${related(left, '=', right)} is a law, but its sides have different values, ${valuesNote(fault.spec, left, '≠', right)}. An AC symbol must be axy + b(x + y) + c with b² = b + ac, such as x + y + 1 or xy.`;
    }
    case 'filter':
      return msg`The filter of ${f} must name arguments that it has, in sequence.`;
    case 'not-reversible':
      return msg`${unproved} only rules between words can be reversed.`;
    case 'old-mark':
      return msg`${unproved} its mark does not make new symbols.`;
    case 'no-component':
      return fault.pairs.length === 0
        ? msg`${unproved} it has a step where no cycle is left.`
        : msg`${unproved} a step removes ${listed(fault.pairs.map(({ left, right }) => related(left, '→', right)))}, which ${fault.pairs.length === 1 ? 'does' : 'do'} not lie in one component of the graph.`;
    case 'no-projection':
      return msg`${unproved} it projects ${f} to no argument.`;
    case 'two-arities':
      return msg`${unproved} ${f} has two arities.`;
    case 'no-rule':
      return msg`${unproved} ${pair} never terminates.`;
    case 'not-there':
      return msg`${unproved} it removes ${pair}, which is not there.`;
    case 'goes-up':
      return msg`${unproved} ${pair} does not stay level or go down where it must.`;
    case 'not-down':
      return msg`${unproved} ${pair} does not go down where it must.`;
    case 'on-cycle':
      return msg`${unproved} the dependency pair ${pair} still lies on a cycle.`;
  }
}
