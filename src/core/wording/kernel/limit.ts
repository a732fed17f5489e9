import type { Spelling, WordRejection } from '../../kernel/monoids/spelling.ts';
import { msg, type Message, type MessagePart } from '../message.ts';

/** Why the kernel does not accept the evidence for a limit, with the word on which it fails. */
export function wordLimitFault(
  { fault, word, forms = ['', ''] }: WordRejection,
  spelling: Spelling,
): Message {
  // A step of an induction may hold P and Q, which stand for words.
  const shown = (text: string): MessagePart =>
    spelling.spells(text) ? spelling.read(text) : excerptOf(text, spelling);
  const [at, u, v] = [word, ...forms].map(shown);
  switch (fault) {
    case 'malformed':
      return msg`Its automata are not well formed.`;
    case 'unproved':
      return msg`No known equation takes ${u} to ${v}.`;
    case 'not-decreasing':
      return msg`It has a rule from ${u} to ${v}, which does not go down in the order.`;
    case 'no-action':
      return msg`It gives no normal form for ${at}.`;
    case 'two-actions':
      return msg`A letter takes ${at} to two normal forms, ${u} and ${v}.`;
    case 'not-appended':
      return msg`A letter takes ${at} to ${u}, although ${v} is a normal form.`;
    case 'breaks-equation':
      return msg`The two sides of an equation take ${at} to different normal forms, ${u} and ${v}.`;
  }
}

const LONGEST = 60;

function excerptOf(text: string, spelling: Spelling): string {
  const letters = text.split('').map((sign) => spelling.letters[spelling.numberOf(sign)] ?? sign);
  return (spelling.mirrored ? letters.reverse() : letters).slice(0, LONGEST).join(' ');
}
