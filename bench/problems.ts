export const GROUP_AXIOMS = 'e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)';

export const BRAID = 'letters a b\norder shortlex: a > b\naba = bab';

/** A KBMAG record on generators that are involutions or have their capital as inverse, the least first. */
function group(generators: string, ...relators: string[]): string {
  const letters = Array.from(generators);
  const inverse = (letter: string): string =>
    letters.find((other) => other !== letter && other.toLowerCase() === letter.toLowerCase()) ?? letter;
  const equations = relators.map((word) => `[${word.replace(/(?<=[\w)])(?=[a-z(])/gi, '*')},IdWord]`);
  return `_RWS := rec(isRWS := true, ordering := "shortlex", generatorOrder := [${letters.join()}],
    inverses := [${letters.map(inverse).join()}], equations := [${equations.join(',\n')}]);\n`;
}

const psl2 = (p: number): string => group('aAb', `a^${p}`, '(ab)^3', `(a^4ba^${(p + 1) / 2}b)^2`);

export const GROUPS = {
  M12: group('abB', 'b^3', '(ab)^11', '(aBab)^6', '(ababaB)^6', '(aBaBabab)^5'),
  J1: group('abB', 'b^3', '(ab)^7', '(ab(abaB)^3)^5', '(ab(abaB)^6abab(aB)^2)^2'),
  'PSL(2, 43)': psl2(43),
  'PSL(2, 61)': psl2(61),
  S8: group('aAb', 'a^8', '(ab)^7', '(bAba)^3', '(bA^2ba^2)^2', '(bA^3ba^3)^2', '(bA^4ba^4)^2'),
};

/** Numbers below a bound, the same on every run. */
function seeded(): (bound: number) => number {
  let seed = 1970;
  return (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
}

/** Ground equations over f, g and so many constants. */
export function randomEquations(count: number, constants: number, depth: number): string[] {
  const random = seeded();
  const term = (room: number): string =>
    room === 0
      ? `c${random(constants)}`
      : random(3) === 0
        ? `g(${term(room - 1)})`
        : `f(${term(room - 1)}, ${term(random(room))})`;
  return Array.from({ length: count }, () => `${term(depth)} = ${term(random(depth + 1))}`);
}
