import { Redo2, Trash2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';
import { Action } from '../common/Action.tsx';
import { CodeField } from '../common/CodeField.tsx';
import { type Choice, CommandButton, DropMenu, FailureView, Segmented } from '../common/controls.tsx';
import type { Tool } from './Canvas.tsx';
import styles from './ars.module.css';
import { draw, useDrawing } from './drawing-store.ts';
import type { Editor } from './use-editor.ts';

const TOOLS: readonly Choice<Tool>[] = [
  { value: 'step', label: 'Step →', about: 'Dragging from an element draws a step.' },
  {
    value: 'second',
    label: 'Second ∼',
    about: 'Dragging draws a step of the second system, which is dashed.',
  },
  { value: 'move', label: 'Move', about: 'Dragging moves an element. So does Shift with the other tools.' },
];

export function ArsToolbar({ graph, editor }: { graph: ArsView; editor: Editor }): ReactNode {
  const { failure } = useDrawing();
  return (
    <div>
      <div className="cluster" role="toolbar" aria-label="Drawing">
        <Segmented
          label="Tool"
          value={editor.tool}
          choices={TOOLS}
          onChange={(tool) => editor.setTool(tool)}
        />
        <Action onClick={() => editor.add()}>Add element</Action>
        <Action disabled={graph.places.length === 0} onClick={() => void draw([])}>
          Tidy
        </Action>
        <DrawingHistory />
      </div>
      <div className={`cluster ${styles.picked}`}>
        {(editor.picked || !failure) && <Picked graph={graph} editor={editor} />}
        {failure && <FailureView failure={failure} />}
      </div>
    </div>
  );
}

function Picked({ graph, editor }: { graph: ArsView; editor: Editor }): ReactNode {
  const { picked } = editor;
  if (!picked)
    return (
      <p className="muted">
        {editor.tool === 'move'
          ? 'Drag an element to move it, or use the arrow keys. Click anything to change it.'
          : 'Double-click for an element, drag from one for a step, click either to change it.'}
      </p>
    );
  const { index } = picked;
  const remove = (
    <Action className="small" onClick={() => editor.remove(picked)}>
      <Trash2 aria-hidden /> Remove
    </Action>
  );
  if (picked.kind === 'element') {
    const name = graph.elements[index];
    const entries = graph.elements.map((label, to) => ({
      id: String(to),
      label,
      run: () => editor.connect(index, to),
    }));
    return (
      <>
        <Field
          key={`${editor.typing} ${name}`}
          takesFocus={editor.typing}
          label="Name"
          value={name}
          onCommit={(to) => to !== '' && editor.rename(name, to)}
        />
        <DropMenu label="Step to" className="small" entries={entries} />
        {remove}
      </>
    );
  }
  const step = editor.stepAt(index);
  return (
    <>
      <Field
        key={JSON.stringify([editor.typing, step])}
        takesFocus={editor.typing}
        label="Label"
        value={step.label ?? ''}
        onCommit={(label) => editor.replace(() => ({ label: label || undefined }))}
      />
      <Action className="small" onClick={() => editor.replace(({ from, to }) => ({ from: to, to: from }))}>
        Reverse
      </Action>
      <Action className="small" onClick={() => editor.replace(({ second }) => ({ second: !second }))}>
        To the {step.second ? 'first' : 'second'} system
      </Action>
      {remove}
    </>
  );
}

/** Takes effect on Enter, or on leaving it. Escape changes nothing, and goes back to the graph. */
function Field({
  label,
  value,
  takesFocus,
  onCommit,
}: {
  label: string;
  value: string;
  takesFocus: boolean;
  onCommit: (value: string) => void;
}): ReactNode {
  return (
    <label className="cluster">
      {label}
      <CodeField
        defaultValue={value}
        autoFocus={takesFocus}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter') currentTarget.blur();
          if (key !== 'Escape') return;
          currentTarget.value = value;
          document.querySelector<SVGElement>(`.${styles.graph} [data-picked] .shape`)?.focus();
        }}
        onBlur={({ target }) => target.value.trim() !== value && onCommit(target.value.trim())}
      />
    </label>
  );
}

export function DrawingHistory(): ReactNode {
  const { past, future } = useDrawing();
  return (
    <>
      <CommandButton id="undo-drawing" className="icon" disabled={past.length === 0}>
        <Undo2 />
      </CommandButton>
      <CommandButton id="redo-drawing" className="icon" disabled={future.length === 0}>
        <Redo2 />
      </CommandButton>
    </>
  );
}
