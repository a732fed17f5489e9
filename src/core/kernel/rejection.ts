/**
 * A checker's no to the evidence of a search. Honest searches never meet one, so it names the fault for developers
 * only. Whoever catches it has no answer.
 */
export class Rejection<Fault extends string = string> extends Error {
  override readonly name = 'Rejection';

  constructor(readonly fault: Fault) {
    super(`The kernel rejected the evidence of a search (${fault}).`);
  }
}
