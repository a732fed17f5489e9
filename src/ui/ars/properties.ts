import type { Property } from '../../core/search/ars/properties.ts';

interface Entry {
  readonly name: string;
  /** Said after the name where the list has the property twice. */
  readonly under?: string;
  readonly definition: string;
  readonly twoSystems?: boolean;
}

const SOURCE = {
  name: 'Source decreasing',
  definition: 'Every peak closes by a conversion whose steps start below its top.',
};
const PEAK = {
  name: 'Peak decreasing',
  definition: 'Every peak closes by a conversion with labels below one of its two.',
};
const MODULO = {
  name: 'Peak decreasing modulo',
  definition: 'Peaks of → with →, and of → with ∼ in either direction, close by steps with smaller labels.',
  twoSystems: true,
};

export const PROPERTIES: Readonly<Record<Property, Entry>> = {
  terminating: { name: 'Terminating', definition: 'No reduction goes on for ever.' },
  'locally-confluent': {
    name: 'Locally confluent',
    definition: 'Any two steps from one element can be joined.',
  },
  confluent: { name: 'Confluent', definition: 'Any two reductions from one element can be joined.' },
  normalizing: { name: 'Weakly normalising', definition: 'Every element reduces to some normal form.' },
  'unique-normal-forms': {
    name: 'Unique normal forms',
    under: 'of an element',
    definition: 'No element reduces to two different normal forms.',
  },
  'unique-under-conversion': {
    name: 'Unique normal forms',
    under: 'of a class',
    definition: 'No two different normal forms are convertible.',
  },
  'strongly-confluent': {
    name: 'Strongly confluent',
    definition:
      'Any two steps from one element can be joined with at most one step on a side that is chosen beforehand.',
  },
  diamond: {
    name: 'Diamond property',
    definition: 'Any two steps from one element, even the same, join in exactly one step each.',
  },
  wcr1: {
    name: 'WCR1',
    definition: 'Any two steps from one element agree, or join in exactly one step each.',
  },
  'random-descent': {
    name: 'Random descent',
    definition: 'Whatever converts to a normal form reduces to it, always in equally many steps.',
  },
  'source-decreasing-given': { ...SOURCE, under: 'given order' },
  'source-decreasing': { ...SOURCE, under: 'some order' },
  'peak-decreasing-given': { ...PEAK, under: 'given order' },
  'peak-decreasing': { ...PEAK, under: 'some order' },
  'decreasing-modulo-given': { ...MODULO, under: 'given order' },
  'decreasing-modulo': { ...MODULO, under: 'some order' },
  'church-rosser-modulo': {
    name: 'Church-Rosser modulo',
    definition: 'Whatever → and ∼ connect reduces to elements that ∼ alone connects.',
    twoSystems: true,
  },
  'conversion-equivalent': {
    name: 'Conversion equivalent',
    definition: 'The two systems connect the same elements.',
    twoSystems: true,
  },
  'normalization-equivalent': {
    name: 'Normalization equivalent',
    definition: 'Every element has the same normal forms in the two systems.',
    twoSystems: true,
  },
};
