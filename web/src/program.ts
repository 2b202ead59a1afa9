import { choice, stepper, toggle } from "./controls.ts";
import { h, reveal } from "./dom.ts";
import { programs } from "./examples.ts";
import { light, picture, rowsOf, showParts } from "./parts.ts";
import type { Answer, Span, Step } from "./protocol.ts";
import type { Context, Tool } from "./tool.ts";

/** Links some elements with their places in the source, both ways. Arrow keys move among them. */
function link(figure: Element | undefined, elements: (Element | undefined)[], spans: Span[], context: Context): void {
  let current = -1;
  const choose = (index: number): void => {
    current = index;
    light(figure?.querySelectorAll(".lit") ?? [], undefined);
    elements[index]?.classList.add("lit");
    reveal(elements[index]);
    context.editor.light(spans[index]);
  };
  elements.forEach((element, index) => {
    element?.classList.add("linked");
    element?.addEventListener("click", () => choose(index));
  });
  figure?.querySelector<HTMLElement>(".scroll")?.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (move) {
      event.preventDefault();
      choose(Math.max(0, Math.min(current + move, spans.length - 1)));
    }
  });
  // A node comes after those around it, so the last one at a place is the innermost.
  context.onCursor((at) => choose(spans.findLastIndex(({ from, to }) => from <= at && at < to)));
}

function showTree(answer: Answer, context: Context): Node[] {
  const [figure] = picture(answer);
  const nodes = new Map([...(figure?.querySelectorAll(".node") ?? [])].map((node) => [node.getAttribute("data-name"), node]));
  const spans = answer.spans ?? [];
  link(
    figure,
    spans.map((_, i) => nodes.get(`n${i}`)),
    spans,
    context,
  );
  return [
    ...showParts(answer.parts),
    ...(figure
      ? [h("p", { className: "hint" }, "Pick a node to see its source, or a place in the source to see its node."), figure]
      : []),
  ];
}

function showTokens(answer: Answer, context: Context): Node[] {
  const parts = showParts(answer.parts);
  link(parts[0], rowsOf(parts[0]), answer.spans ?? [], context);
  return parts;
}

/** Pairs the steps of two parsers, so that one waits until the other has got to the same token. */
function inStep(a: Step[], b: Step[]): [number, number][] {
  const pairs: [number, number][] = [[0, 0]];
  for (let i = 0, j = 0; i + 1 < a.length || j + 1 < b.length; pairs.push([i, j])) {
    const [x, y] = [a[i + 1]?.at ?? Infinity, b[j + 1]?.at ?? Infinity];
    i += x <= y ? 1 : 0;
    j += y <= x ? 1 : 0;
  }
  return pairs;
}

function pane(title: string, steps: Step[], at: number): Node {
  const shown = 14;
  const entries = (steps[at]?.stack.match(/\S+( \d+)?/g) ?? []).map((entry) => h("span", {}, entry)); // a symbol with its state
  const from = Math.max(0, at - shown + 1);
  const move = (step: Step, i: number): Node =>
    h(
      "li",
      { className: `${from + i === at ? "lit" : ""} ${/^(error|recover)/.test(step.action) ? "recovery" : ""}` },
      step.action,
    );
  return h(
    "section",
    { className: "parser" },
    h("h2", {}, title),
    h(
      "dl",
      {},
      h("dt", {}, "Stack"),
      h("dd", { className: "stack" }, ...entries),
      h("dt", {}, "Input"),
      h("dd", {}, steps[at]?.input),
    ),
    h("ol", { start: from + 1 }, ...steps.slice(from, at + 1).map(move)),
  );
}

function showParsers(answer: Answer, context: Context): Node[] {
  const [descent, slr] = answer.traces ?? [];
  if (!descent || !slr) {
    return showParts(answer.parts);
  }
  const pairs = inStep(descent, slr);
  const panes = h("div", { className: "columns" });
  const controls = stepper(context, pairs.length, (step) => {
    const [i, j] = pairs[step] ?? [0, 0];
    const at = descent[i]?.at ?? 0;
    panes.replaceChildren(pane("Recursive descent", descent, i), pane("SLR", slr, j));
    context.editor.light(answer.spans?.find((token) => token.to > at));
  });
  return [controls, panes];
}

export const program: Tool = {
  id: "program",
  label: "Program",
  hint: "MiniC is a subset of C, without typedef, enum, union and goto.",
  examples: programs,
  controls: (context) => [
    choice(context, "recovery", "Recovery", {
      all: "the best of all",
      panic: "panic mode",
      phrase: "phrase level",
      productions: "error productions",
      none: "none",
    }),
    toggle(context, "semantic", "Names and types"),
  ],
  views: [
    { id: "tree", label: "Tree", show: showTree },
    { id: "tokens", label: "Tokens", show: showTokens },
    { id: "parsers", label: "Parsers", show: showParsers },
    { id: "recovery", label: "Recovery" },
    { id: "symbols", label: "Symbols" },
  ],
};
