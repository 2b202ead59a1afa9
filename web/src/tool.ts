import type { Editor } from "./editor.ts";
import type { Answer } from "./protocol.ts";
import type { State } from "./state.ts";

/** What a view can use. */
export interface Context {
  state: State;
  editor: Editor;
  /** Changes a setting, and asks again unless the view can show the change by itself. */
  change(name: string, value: string, asksAgain?: boolean): void;
  /** Sets what happens when the cursor moves, until the next answer. */
  onCursor(listener: (at: number) => void): void;
}

export interface View {
  id: string;
  label: string;
  /** These stay while answers come and go, so they keep the focus. */
  controls?(context: Context): Node[];
  /** Without it, the answer's parts are shown in order. */
  show?(answer: Answer, context: Context): Node[];
}

export interface Example {
  name: string;
  values: Record<string, string>;
}

export interface Tool {
  id: string;
  label: string;
  examples: [Example, ...Example[]];
  views: [View, ...View[]];
  /** The settings under the editor. */
  controls?(context: Context): Node[];
  hint: string;
}
