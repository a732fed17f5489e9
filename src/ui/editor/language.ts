import { editor, languages, type IDisposable, type IRange } from 'monaco-editor/editor';
import type { Place } from '../../core/formats/syntax/input-error.ts';
import { diagnosticsOf, useDraft } from './draft.ts';

export const LANGUAGE = 'eqs';

/** What may start a line, and what may follow `order` and `calculus`. */
const OFFERS: Readonly<Record<'line' | 'order' | 'calculus', readonly (readonly [string, string])[]>> = {
  line: [
    ['vars', 'the variables'],
    ['letters', 'the letters of words'],
    ['ac', 'associative and commutative: + *'],
    ['order', 'the reduction order'],
    ['calculus', 'the inference system'],
    ['goal', 'an equation to prove'],
    ['strategy', 'innermost or outermost'],
    ['symbols', 'unused: h/2 c/0'],
    ['infixl', 'group to the left'],
    ['infixr', 'group to the right'],
    ['group', '<a, b | a^2, (ab)^3>'],
    ['ars', 'an abstract system'],
  ],
  order: [
    ['lpo:', 'f > g > a'],
    ['kbo:', 'f > g; w0 = 1; f = 2'],
    ['rpo:', 'f > g; mul f'],
    ['acrpo:', '* > + > 0'],
    ['ackbo:', 'i > + > 0; i = 0'],
    ['shortlex:', 'a > b'],
    ['wreath:', 'a > b'],
    ['poly:', 'f(x) = 2x + 1, a = 2'],
    ['matrix:', 'f(x) = [[1,1],[0,1]] x'],
    ['auto', 'chosen by the tool'],
  ],
  calculus: [
    ['finite', 'KBf'],
    ['ground', 'KBg'],
    ['infinite', 'KBi'],
    ['ordered', 'KBo'],
    ['linear', 'KBl'],
    ['ac', 'modulo AC'],
    ['left-linear', 'modulo AC, with cliffs'],
    ['normalized', 'modulo AC, with a theory built in'],
  ],
};

const KEYWORD = new RegExp(
  `^\\s*(?:task|${OFFERS.line.map(([word]) => word).join('|')})(?=\\s|$)(?!\\s*(?:[=≈→]|->))`,
);
const NAME = /[\p{L}\p{N}_']+/gu;
const TOKEN = /(#.*)|("(?:\\.|[^"\\])*")|([\p{L}\p{N}_']+)|(-+>|=+>?|[≈→⇒≡])|[^]/gu;

const STATELESS: languages.IState = { clone: () => STATELESS, equals: () => true };

let colouring: IDisposable | undefined;

/** Colours the text. Which names are variables is the reader's word, not a second guess. */
export function colour(variables: readonly string[]): void {
  const known = new Set(variables);
  colouring?.dispose();
  colouring = languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => STATELESS,
    tokenize(line) {
      const keywordEnd = KEYWORD.exec(line)?.[0].length ?? 0;
      const tokens = Array.from(
        line.matchAll(TOKEN),
        ({ 1: comment, 2: quoted, 3: name, 4: relation, index }) => {
          const isVariable = known.has(quoted?.slice(1, -1) ?? name?.normalize('NFKC'));
          const scopes = comment
            ? 'comment'
            : index < keywordEnd
              ? 'keyword'
              : relation
                ? 'relation'
                : isVariable
                  ? 'variable'
                  : '';
          return { startIndex: index, scopes };
        },
      );
      return { tokens, endState: STATELESS };
    },
  });
}

export function rangeOf({ line, column, endLine, endColumn }: Place): IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}

languages.register({ id: LANGUAGE });

languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '#' },
  brackets: [['(', ')']],
  colorizedBracketPairs: [],
  wordPattern: NAME,
});

languages.registerCompletionItemProvider(LANGUAGE, {
  provideCompletionItems(model, position) {
    const { word: begun, startColumn, endColumn } = model.getWordUntilPosition(position);
    const before = model
      .getLineContent(position.lineNumber)
      .slice(0, startColumn - 1)
      .trim();
    const range = {
      startLineNumber: position.lineNumber,
      endLineNumber: position.lineNumber,
      startColumn,
      endColumn,
    };
    const { Keyword, Function: Applied, Constant, Variable } = languages.CompletionItemKind;
    const offer = (
      label: string,
      description: string,
      kind: languages.CompletionItemKind,
      insertText: string,
    ): languages.CompletionItem => ({
      label: { label, description },
      kind,
      insertText,
      range,
    });
    const words = (place: keyof typeof OFFERS): languages.CompletionItem[] =>
      OFFERS[place].map(([word, about]) => offer(word, about, Keyword, `${word} `));
    if (before === 'order' || before === 'calculus') return { suggestions: words(before) };
    const { kind, symbols = [], variables = [] } = useDraft.getState().reading ?? {};
    const names = symbols
      .filter(({ name }) => /^[\p{L}\p{N}_]/u.test(name) && (kind !== 'words' || name.length > 1))
      .map(({ name, typed, arity }) => {
        if (kind === 'words') return offer(name, 'letter', Constant, name);
        if (arity === 0) return offer(name, 'constant', Constant, typed);
        const holes = Array.from({ length: Math.min(arity, 9) }, (_, i) => `$${i + 1}`).join(', ');
        const applied = offer(
          name,
          `arity ${arity}`,
          Applied,
          `${typed.replace(/[$}\\]/g, '\\$&')}(${holes})`,
        );
        return before.startsWith('order ')
          ? { ...applied, insertText: typed }
          : { ...applied, insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet };
      });
    const known = [...names, ...variables.map((name) => offer(name, 'variable', Variable, name))];
    const all = [...(before === '' ? words('line') : []), ...known];
    if (begun === '') return { suggestions: all };
    // One letter, or a name that the problem has, is most likely all that is meant.
    const isWhole = begun.length === 1 || known.some((item) => nameOf(item) === begun);
    const longer = all.filter((item) => nameOf(item).startsWith(begun) && nameOf(item) !== begun);
    return { suggestions: isWhole ? [] : longer, incomplete: true };
  },
});

function nameOf({ label }: languages.CompletionItem): string {
  return typeof label === 'string' ? label : label.label;
}

languages.registerCodeActionProvider(LANGUAGE, {
  provideCodeActions(model, range) {
    const draft = useDraft.getState();
    const actions = (draft.text === draft.inspected ? diagnosticsOf(draft) : [])
      .filter(
        ({ line, endLine, file }) => !file && line <= range.endLineNumber && range.startLineNumber <= endLine,
      )
      .flatMap(({ fixes }) => fixes)
      .map(({ label, edits }) => ({
        title: label,
        kind: 'quickfix',
        edit: {
          edits: edits.map((edit) => ({
            resource: model.uri,
            versionId: model.getVersionId(),
            textEdit: { range: rangeOf(edit), text: edit.text },
          })),
        },
      }));
    return { actions, dispose() {} };
  },
});

/** Monaco takes only plain colours, so the page's own are looked up. */
export function setDark(dark: boolean): void {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.colorScheme = dark ? 'dark' : 'light';
  const hex = (name: string): string => {
    probe.style.color = `var(--${name})`;
    const channels = getComputedStyle(probe).color.match(/\d+/g)!.slice(0, 3);
    return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
  };
  editor.defineTheme('valley', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: hex('ink') },
      { token: 'comment', foreground: hex('muted') },
      { token: 'keyword', foreground: hex('accent'), fontStyle: 'bold' },
      { token: 'relation', foreground: hex('accent') },
      { token: 'variable', foreground: hex('warn'), fontStyle: 'italic' },
    ],
    colors: {
      'editor.background': hex('paper'),
      'editor.foreground': hex('ink'),
      'editorLineNumber.foreground': hex('muted'),
      'editorLineNumber.activeForeground': hex('ink'),
      'editorError.foreground': hex('bad'),
      'editorWidget.background': hex('raised'),
      'list.activeSelectionBackground': hex('accent'),
      'list.activeSelectionForeground': hex('on-accent'),
      'list.focusHighlightForeground': hex('on-accent'),
      focusBorder: hex('accent'),
    },
  });
  editor.setTheme('valley');
  probe.remove();
}
