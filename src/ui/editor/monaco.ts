import { MarkerSeverity, Range, editor } from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
// oxlint-disable-next-line import/default -- the bundler makes this export
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/suggest/register';
import 'monaco-editor/features/wordOperations/register';
import { currentView } from '../common/store.ts';
import { diagnosticsOf, hasPlace, type, useDraft } from './draft.ts';
import { LANGUAGE, colour, rangeOf } from './language.ts';

export { setDark } from './language.ts';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

/** The panel and the dialog edit one model, so they share its undo history. */
const model = editor.createModel('', LANGUAGE);

/** The draft's text as the model last had it. The model's own may differ in its line ends. */
let shown: string | undefined;
let opened: number | undefined;
let loading = false;

model.onDidChangeContent(() => {
  if (!loading) type((shown = model.getValue()));
});

function follow(
  draft: ReturnType<typeof useDraft.getState>,
  before?: ReturnType<typeof useDraft.getState>,
): void {
  const { text, inspection, inspected, reading } = draft;
  if (text !== shown) {
    loading = true;
    shown = text;
    // Within a document, a fix or a redrawn system can be undone like typing.
    if (opened === currentView().opened) {
      model.pushStackElement();
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
      model.pushStackElement();
    } else model.setValue(text);
    loading = false;
  }
  opened = currentView().opened;
  if (!before || reading?.variables.join() !== before.reading?.variables.join())
    colour(reading?.variables ?? []);
  if (inspection && text !== inspected) return;
  const markers = diagnosticsOf(draft)
    .filter((found) => !found.file && hasPlace(found))
    .map((found) => ({
      ...rangeOf(found),
      message: found.message,
      severity: found.severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
    }));
  editor.setModelMarkers(model, LANGUAGE, markers);
}

follow(useDraft.getState());
useDraft.subscribe(follow);

/** An editor that is taken out under somebody's hands, as when `ars` or `task` rearranges the page, passes on its caret. */
let interrupted: { readonly state: editor.ICodeEditorViewState | null; readonly at: number } | undefined;
const HANDOVER_MS = 1000;

/** Puts an editor into the element, and gives the way to take it out. With a selection, it takes the focus. */
export function mount(
  host: HTMLElement,
  ariaLabel: string,
  selection?: readonly [number, number],
): () => void {
  const font = (): editor.IEditorOptions => {
    const { fontFamily, fontSize } = getComputedStyle(host);
    return { fontFamily, fontSize: Number.parseFloat(fontSize), lineHeight: 1.55 };
  };
  const instance = editor.create(host, {
    model,
    ariaLabel,
    ...font(),
    placeholder: 'f(f(x)) = g(x)',
    wordWrap: 'on',
    // Left to itself it breaks a term before a bracket.
    wordWrapBreakBeforeCharacters: '',
    wordWrapBreakAfterCharacters: ' \t,;',
    wrappingIndent: 'indent',
    minimap: { enabled: false },
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 8, useShadows: false, alwaysConsumeMouseWheel: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 8,
    folding: false,
    guides: { indentation: false },
    renderLineHighlight: 'none',
    lightbulb: { enabled: editor.ShowLightbulbIconMode.Off },
    padding: { top: 4, bottom: 4 },
    fixedOverflowWidgets: true,
    // What is typed is what is there: Enter ends a line, Tab leaves the editor or takes a completion, and nothing is added.
    acceptSuggestionOnEnter: 'off',
    acceptSuggestionOnCommitCharacter: false,
    autoClosingBrackets: 'never',
    autoSurround: 'never',
    autoIndent: 'none',
    tabFocusMode: true,
    wordBasedSuggestions: 'off',
    quickSuggestionsDelay: 300,
    editContext: false,
  });
  const resizing = new ResizeObserver(() => {
    instance.updateOptions(font());
    instance.layout();
  });
  resizing.observe(host);
  if (selection) {
    instance.setSelection(
      Range.fromPositions(model.getPositionAt(selection[0]), model.getPositionAt(selection[1])),
    );
    instance.focus();
  } else if (interrupted && performance.now() - interrupted.at < HANDOVER_MS) {
    instance.restoreViewState(interrupted.state);
    instance.focus();
  }
  interrupted = undefined;
  const unsubscribe = useDraft.subscribe(({ calls }, before) => {
    if (calls === before.calls) return;
    instance.setPosition(model.getFullModelRange().getEndPosition());
    instance.focus();
  });
  return () => {
    if (instance.hasTextFocus()) interrupted = { state: instance.saveViewState(), at: performance.now() };
    unsubscribe();
    resizing.disconnect();
    instance.dispose();
  };
}
