import { useMemo, useState } from 'react';
import type { ArsEdit, EditedStep } from '../../core/explain/ars/edit.ts';
import type { ElementPlace } from '../../core/explain/ars/places.ts';
import type { Point } from '../../core/formats/print/drawing.ts';
import type { ArsView } from '../../worker/features/ars/ars.calls.ts';
import type { Editing, Picked, Tool } from './Canvas.tsx';
import { draw, freshName } from './drawing-store.ts';
import { freeSpot, layOut } from './layout.ts';

export interface Editor extends Editing {
  /** Where each element stands. */
  readonly points: readonly Point[];
  /** What is picked was picked from the keyboard. */
  readonly typing: boolean;
  setTool(tool: Tool): void;
  add(at?: Point): void;
  stepAt(index: number): EditedStep;
  rename(name: string, to: string): void;
  /** Changes the picked step, as it will be once the edits under way are done. */
  replace(changed: (step: EditedStep) => Partial<EditedStep>): void;
}

type Name = string | EditedStep;

/** Turns gestures into edits. Each edit pins every element where it stands, so nothing jumps. */
export function useEditor(graph: ArsView): Editor {
  const { elements, edges } = graph;
  const laid = useMemo(() => layOut(graph), [graph]);
  // A moved element stays where it was dropped until the graph comes back from the worker.
  const [dropped, setDropped] = useState<{ graph: ArsView; points: readonly Point[] }>();
  const points = dropped?.graph === graph ? dropped.points : laid;
  const [tool, setTool] = useState<Tool>('step');
  // What is picked is kept by name, since an edit may renumber everything. During an edit its old name follows its new one.
  const [names, setNames] = useState<readonly Name[]>([]);
  const chosen = names.at(0);
  const setChosen = (name: Name | undefined): void => setNames(name === undefined ? [] : [name]);
  const [typing, setTyping] = useState(false);
  const stepAt = (index: number): EditedStep => {
    const { from, to, label, second } = edges[index];
    return { from: elements[from], to: elements[to], label, second };
  };
  const indexOf = (step: EditedStep | undefined): number =>
    edges.findIndex((_, i) => JSON.stringify(stepAt(i)) === JSON.stringify(step));
  const picked = names
    .map((name): Picked =>
      typeof name === 'string'
        ? { kind: 'element', index: elements.indexOf(name) }
        : { kind: 'step', index: indexOf(name) },
    )
    .find(({ index }) => index >= 0);

  function change(edit: ArsEdit | undefined, placed: ElementPlace[] = [], next?: Name): void {
    const places = new Map([...points.map((point, i) => [elements[i], point] as const), ...placed]);
    if (next !== undefined) setNames([next, ...names]);
    void draw([...places], edit).then((done) => {
      if (done) return;
      setDropped(undefined);
      setNames((now) => (now[0] === next ? names : now));
    });
  }

  return {
    points,
    tool,
    typing,
    setTool,
    stepAt,
    picked,
    pick(next, byKey = false) {
      setChosen(next && (next.kind === 'element' ? elements[next.index] : stepAt(next.index)));
      setTyping(byKey);
    },
    add(at = freeSpot(points)) {
      const name = freshName(elements);
      change({ kind: 'add-element', name }, [[name, at]]);
    },
    connect(from, to) {
      const name = typeof to === 'number' ? elements[to] : freshName(elements);
      const step = { from: elements[from], to: name, label: undefined, second: tool === 'second' };
      if (indexOf(step) >= 0) setChosen(step);
      else change({ kind: 'add-step', step }, typeof to === 'number' ? [] : [[name, to]]);
    },
    move(element, to) {
      setDropped({ graph, points: points.with(element, to) });
      change(undefined, [[elements[element], to]]);
    },
    remove({ kind, index }) {
      const isPicked = picked?.kind === kind && picked.index === index;
      const name = isPicked ? chosen! : kind === 'element' ? elements[index] : stepAt(index);
      change(typeof name === 'string' ? { kind: 'element', name } : { kind: 'step', step: name });
      setChosen(undefined);
    },
    rename: (name, to) => change({ kind: 'element', name, to }, [[to, points[elements.indexOf(name)]]], to),
    replace(changed) {
      const step = chosen as EditedStep;
      const to = { ...step, ...changed(step) };
      change({ kind: 'step', step, to }, [], to);
    },
  };
}
