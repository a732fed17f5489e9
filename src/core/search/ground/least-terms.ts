import TinyQueue from 'tinyqueue';
import type { Order } from '../../orders/order.ts';
import { Precedence } from '../../orders/precedence.ts';
import type { KboSpec, LpoSpec, RpoSpec } from '../../orders/spec.ts';
import type { Task } from '../../support/task.ts';
import { app, type Pair, type Term } from '../../terms/term.ts';
import { NO_INDEX, type Congruence } from './congruence.ts';

const WORK_PER_SLICE = 1024;

/**
 * The canonical system for an order that is total on ground terms, by ascending left side. As in Dijkstra's
 * algorithm, the least node whose arguments are all settled comes next. The first of a class is its least term,
 * and each later one a left side.
 */
export function* canonicalRules(closure: Congruence, order: Order): Task<Pair[]> {
  const { names, arities } = closure;
  const count = closure.symbol.length;
  const [symbol, firstSlot, argument] = [
    closure.symbol.items,
    closure.firstSlot.items,
    closure.argument.items,
  ];
  const [firstUse, nextUse, owner] = [closure.firstUse.items, closure.nextUse.items, closure.owner.items];
  /** By class: the node of its least term, and how many classes have a smaller one. */
  const least = new Int32Array(count).fill(NO_INDEX);
  const rank = new Int32Array(count);
  /** By node. */
  const terms = Array.from<Term>({ length: count });
  const unsettled = Int32Array.from(symbol.subarray(0, count), (f) =>
    f === NO_INDEX ? NO_INDEX : arities[f],
  );
  const weight = new Float64Array(count);

  const { spec } = order;
  const table =
    spec.kind === 'kbo' || spec.kind === 'lpo' || spec.kind === 'rpo' ? symbolTable(spec, names) : undefined;
  // Every waiting node is above every settled term. So in LPO no argument of one can outdo another, and what is
  // left of the definition is KBO without weights.
  const queue = new TinyQueue<number>([], (s, t) => {
    if (!table) return order.greater(terms[s], terms[t]) ? 1 : -1;
    const f = symbol[s];
    let difference = weight[s] - weight[t] || table.ranks[f] - table.ranks[symbol[t]];
    for (let k = 0; difference === 0 && k < arities[f]; k++) {
      const i = (table.sequences[f]?.[k] ?? k + 1) - 1;
      difference = rank[argument[firstSlot[s] + i]] - rank[argument[firstSlot[t] + i]];
    }
    return difference;
  });

  function enqueue(node: number): void {
    const f = symbol[node];
    // oxlint-disable-next-line unicorn/no-new-array -- a pushed array would keep its spare room for ever
    const args = new Array<Term>(arities[f]);
    weight[node] = table?.weights[f] ?? 0;
    for (let i = 0; i < args.length; i++) {
      const below = least[argument[firstSlot[node] + i]];
      args[i] = terms[below];
      weight[node] += weight[below];
    }
    terms[node] = app(names[f], args);
    queue.push(node);
  }

  for (let node = 0; node < count; node++) {
    if (unsettled[node] === 0) enqueue(node);
    if (node % WORK_PER_SLICE === 0) yield;
  }
  const rules: Pair[] = [];
  for (let settled = 0; queue.length > 0;) {
    const node = queue.pop()!;
    const id = closure.classOf(node);
    if (least[id] !== NO_INDEX) rules.push({ left: terms[node], right: terms[least[id]] });
    else {
      least[id] = node;
      rank[id] = settled++;
      for (let slot = firstUse[id]; slot !== NO_INDEX; slot = nextUse[slot])
        if (--unsettled[owner[slot]] === 0) enqueue(owner[slot]);
    }
    if ((settled + rules.length) % WORK_PER_SLICE === 0) yield;
  }
  return rules;
}

interface SymbolTable {
  readonly ranks: readonly number[];
  readonly weights: readonly number[];
  /** The sequence in which a symbol's arguments are compared, counted from 1. */
  readonly sequences: readonly (readonly number[] | undefined)[];
}

function symbolTable(spec: KboSpec | LpoSpec | RpoSpec, names: readonly string[]): SymbolTable {
  const ranks = new Map(new Precedence(spec.precedence).linear(names).map((name, i) => [name, -i]));
  return {
    ranks: names.map((name) => ranks.get(name)!),
    weights: names.map((name) => (spec.kind === 'kbo' ? (spec.weights.get(name) ?? 1) : 0)),
    sequences: names.map((name) => (spec.kind === 'kbo' ? undefined : spec.permutations?.get(name))),
  };
}
