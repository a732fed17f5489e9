import type { ComponentType } from 'react';
import type { View } from '../../worker/session/protocol.ts';

/** What a folder of `ui/` adds to the page, as the default export of its `feature.ts`. Panels should be `lazy`. */
export interface Feature {
  /** The views of the inspector. */
  readonly tabs?: readonly Panel[];
  /** Panels of the left column. */
  readonly side?: readonly Panel[];
  /** Takes the place of the board and the inspector whenever it applies. */
  readonly workspaces?: readonly Panel[];
  /** Opened by `openDialog(id)`. */
  readonly dialogs?: readonly Omit<Panel, 'rank'>[];
  readonly commands?: readonly Command[];
  /** The heading under which Help lists the keys of its commands. */
  readonly topic?: 'Inferences' | 'The run' | 'Presenting' | 'Drawing';
  /** Always mounted, for listeners and overlays. */
  readonly Background?: ComponentType;
}

export interface Panel {
  readonly id: string;
  readonly label: string;
  readonly rank: number;
  /** One line on what it shows, for the menu that lists it. */
  readonly about?: string;
  /** The question that a tab answers. */
  readonly group?: 'Steps' | 'Overlaps' | 'Proofs' | 'Result';
  /** A tab whose picture is wide, and so opens on the stage. */
  readonly wide?: boolean;
  /** A side panel that hides the others. */
  readonly alone?: boolean;
  /** Asked with each view, and after `refreshPanels`. */
  readonly when?: (view: View) => boolean;
  readonly Content: ComponentType;
}

/** One table of these feeds the buttons, the menus and the keys. */
export interface Command {
  readonly id: string;
  readonly label: string;
  readonly about: string;
  /** As `KeyboardEvent.key` spells them, letters in lower case, after any of `Mod+` and `Shift+`. */
  readonly keys?: readonly string[];
  /** The menu of the header that lists it. */
  readonly menu?: 'File' | 'Export' | 'Course' | 'View';
  /** Its place in that menu: 50 unless given. */
  readonly rank?: number;
  /** It has a button of its own in the header. */
  readonly header?: 'first' | 'left' | 'right';
  readonly when?: (view: View) => boolean;
  run(): unknown;
}
