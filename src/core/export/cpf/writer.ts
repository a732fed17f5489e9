import type { RewriteStep } from '../../rewriting/step.ts';
import type { Position } from '../../terms/position.ts';
import type { Substitution } from '../../terms/substitution.ts';
import { variable, type Pair, type Term } from '../../terms/term.ts';
import { prefixText } from '../../formats/print/prefix.ts';
import { Unwritable } from '../../formats/syntax/unwritable.ts';
import { escapeXml } from '../../formats/xml.ts';

export type CpfVersion = 2 | 3;

type Content = string | number | readonly string[];

/** Certifiers read the whole text into memory, at many times its size. */
const MAX_LENGTH = 200e6;

export function xml(name: string, ...content: Content[]): string {
  // Adding strings copies nothing, however deep the elements nest.
  const inner = content.flat().reduce((text: string, part) => text + part, '');
  return inner === '' ? `<${name}/>` : `<${name}>${inner}</${name}>`;
}

/** What a certificate claims in version 3. Version 2 leaves that to the kind of proof. */
export interface Claim {
  readonly input: string;
  readonly property: 'completion' | 'entailment' | 'termination' | 'confluence';
  readonly answer: string;
}

/** The elements that all certificates share, in one version of the format. */
export class CpfWriter {
  /** The symbols that dependency pairs have at their roots, and what each is the marked form of. */
  readonly marked = new Map<string, string>();
  private readonly texts = new Map<string, string>();
  private written = 0;

  constructor(readonly version: CpfVersion) {}

  /** An element that only version 2 puts around its content. */
  wrap(name: string, ...content: Content[]): string {
    return this.version === 2 ? xml(name, ...content) : content.flat().join('');
  }

  symbol(name: string): string {
    const base = this.marked.get(name);
    return base === undefined ? xml('name', this.text(name)) : xml('sharp', xml('name', this.text(base)));
  }

  term(term: Term): string {
    const [before, after] = this.version === 2 ? ['<arg>', '</arg>'] : ['', ''];
    if ((this.written += term.size * (31 + before.length + after.length)) > MAX_LENGTH)
      throw new Unwritable(`The certificate would be larger than ${MAX_LENGTH / 1e6} MB.`);
    return prefixText(term, {
      open: ({ isVariable, name, args }) =>
        isVariable
          ? xml('var', this.text(name))
          : `<funapp>${this.symbol(name)}${args.length > 0 ? before : ''}`,
      separator: after + before,
      close: ({ isVariable, args }) => (isVariable ? '' : `${args.length > 0 ? after : ''}</funapp>`),
    });
  }

  rule({ left, right }: Pair): string {
    return xml('rule', this.wrap('lhs', this.term(left)), this.wrap('rhs', this.term(right)));
  }

  rules(name: 'trs' | 'dps' | 'equations' | 'usableRules', pairs: readonly Pair[]): string {
    return xml(
      name,
      xml(
        'rules',
        pairs.map((pair) => `\n${this.rule(pair)}`),
      ),
    );
  }

  position(position: Position): string {
    return xml(
      'positionInTerm',
      position.map((step) => xml('position', step)),
    );
  }

  substitution(sigma: Substitution): string {
    return xml(
      'substitution',
      [...sigma].map(([name, value]) => xml('substEntry', this.term(variable(name)), this.term(value))),
    );
  }

  rewriteSequence(start: Term, steps: readonly RewriteStep[]): string {
    return xml(
      'rewriteSequence',
      xml('startTerm', this.term(start)),
      steps.map(({ position, by, target }) =>
        xml('rewriteStep', this.position(position), this.rule(by), this.term(target)),
      ),
    );
  }

  document({ input, property, answer }: Claim, proof: string): string {
    const tool = xml('tool', xml('name', 'Valley'), xml('version', 'unknown'));
    const parts =
      this.version === 2
        ? [
            xml('input', input),
            xml('cpfVersion', '2.1'),
            xml('proof', proof),
            xml('origin', xml('proofOrigin', tool)),
          ]
        : [
            xml('cpfVersion', '3.0'),
            xml('lookupTables'),
            xml('input', input),
            xml('property', xml(property)),
            xml('answer', answer),
            xml('proof', proof),
            xml('metaInformation', xml('toolInfos', xml('toolInfo', 'Valley'))),
          ];
    return `<?xml version="1.0"?>\n<certificationProblem>\n${parts.join('\n')}\n</certificationProblem>\n`;
  }

  /** In ASCII and without white space, so that a name survives any certifier's locale and trimming. */
  private text(name: string): string {
    let text = this.texts.get(name);
    if (text === undefined) {
      if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(name))
        throw new Unwritable(`XML has no way to write the name ${JSON.stringify(name)}.`);
      text = escapeXml(name).replace(/[^!-~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
      this.texts.set(name, text);
    }
    return text;
  }
}
