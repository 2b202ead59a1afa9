// What the page asks minic, and what it answers. internal/report/page is the other side.

export interface Request {
  view: string;
  text: string;
  options: Record<string, string>;
}

/** Places count UTF-16 units, as JavaScript's strings do. */
export interface Span {
  from: number;
  to: number;
}

export interface Diagnostic extends Span {
  line: number;
  warning: boolean;
  code: string;
  message: string;
  help: string;
  explanation: string;
  confidence: "sure" | "guess" | "none";
  fix: (Span & { insert: string })[];
  notes: (Span & { line: number; message: string })[];
}

export interface Table {
  header: string[];
  rows: string[][];
  exports: Record<"markdown" | "latex" | "csv", string>;
}

export interface Part {
  heading?: string;
  prose?: string;
  code?: string;
  table?: Table;
}

export interface Cell {
  row: string;
  column: string;
  note: string;
}

export interface Step {
  at: number;
  stack: string;
  input: string;
  action: string;
}

export interface Answer {
  error?: string;
  diagnostics?: Diagnostic[];
  parts?: Part[];
  /** A Graphviz drawing, which the worker turns into svg. */
  dot?: string;
  svg?: string;
  /** One for each node of the drawing, or each row of the table. */
  spans?: Span[];
  cells?: Cell[];
  traces?: Step[][];
  /** The states that an automaton is in after each character. */
  states?: string[][];
}

export type Job = { module: WebAssembly.Module } | { request: Request };
