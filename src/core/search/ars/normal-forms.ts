import { pathTo } from '../../kernel/ars/graph.ts';
import { normalFormsIn } from '../../kernel/ars/properties.ts';
import { msg } from '../../wording/message.ts';
import type { Ars } from './answer.ts';
import { edgeIds, refuted, type ArsAnswer } from './answer.ts';
import { reductsText, someElements } from './confluence.ts';

function normalFormsOf({ first }: Ars): number[] {
  return first.elements.filter((element) => first.isNormal(element));
}

export function weakNormalization(ars: Ars): ArsAnswer {
  const graph = ars.first;
  const ends = normalFormsOf(ars);
  const normalizing = graph.inverse().reach(ends);
  const lost = graph
    .components()
    .flat()
    .find((element) => !normalizing.has(element));
  if (lost !== undefined) {
    const reached = graph.reach([lost]);
    return refuted(msg`${reductsText(ars, reached)}, and never a normal form.`, {
      left: edgeIds([...reached.keys()].flatMap((element) => graph.out[element])),
      elements: [lost],
    });
  }
  return {
    answer: 'yes',
    reason:
      ends.length === 0
        ? msg`There is no element at all.`
        : msg`Along the marked steps, every element reaches ${ends.length > 1 ? 'one of the normal forms' : 'the normal form'} ${someElements(ars, ends)}.`,
    highlight: { closing: edgeIds(normalizing.values()), elements: ends },
  };
}

export function uniqueNormalForms(ars: Ars): ArsAnswer {
  const graph = ars.first;
  const forms = normalFormsIn(graph);
  // The components come lowest first, so that the fork shown is a small one.
  const top = graph
    .components()
    .flat()
    .find((element) => (forms[element] & (forms[element] - 1n)) !== 0n);
  if (top === undefined) return unique(ars, 'no element reaches two of them');
  const reached = graph.reach([top]);
  const ends = [...reached.keys()].filter((element) => graph.isNormal(element)).slice(0, 2);
  const [left, right] = ends.map((end) => pathTo(reached, end));
  return refuted(
    msg`The reductions ${ars.walk(top, left)} and ${ars.walk(top, right)} end in different normal forms.`,
    { left: edgeIds(left), right: edgeIds(right), elements: ends },
  );
}

export function uniqueUnderConversion(ars: Ars): ArsAnswer {
  const classes = ars.first.partition();
  const first = new Map<number, number>();
  for (const end of normalFormsOf(ars)) {
    const other = first.get(classes.find(end));
    first.set(classes.find(end), end);
    if (other === undefined) continue;
    const conversion = ars.first.symmetric().path(other, end)!;
    return refuted(msg`The conversion ${ars.walk(other, conversion)} connects two different normal forms.`, {
      left: edgeIds(conversion),
      elements: [other, end],
    });
  }
  return unique(ars, 'no conversion connects two of them');
}

function unique(ars: Ars, why: string): ArsAnswer {
  const ends = normalFormsOf(ars);
  const reason =
    ends.length === 0
      ? msg`There is no normal form at all.`
      : ends.length === 1
        ? msg`The only normal form is ${ars.name(ends[0])}.`
        : msg`The normal forms are ${someElements(ars, ends)}, and ${why}.`;
  return {
    answer: 'yes',
    reason,
    highlight: { closing: edgeIds(ars.first.inverse().reach(ends).values()), elements: ends },
  };
}
