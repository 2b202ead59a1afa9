import { choice, field, stepper } from "./controls.ts";
import { h, reveal } from "./dom.ts";
import { expressions } from "./examples.ts";
import { light, picture, rowsOf, showParts } from "./parts.ts";
import type { Answer } from "./protocol.ts";
import type { Context, Tool } from "./tool.ts";

function showRun(answer: Answer, context: Context): Node[] {
  const parts = showParts(answer.parts);
  const figures = picture(answer);
  const states = answer.states ?? [];
  const rows = rowsOf(parts.find((part) => part.matches(".table")));
  const nodes = [...(figures[0]?.querySelectorAll(".node") ?? [])];
  const show = (step: number): void => {
    const active = nodes.filter((node) => states[step]?.includes(node.querySelector("text")?.textContent ?? ""));
    for (const node of nodes) {
      node.classList.toggle("lit", active.includes(node));
    }
    light(rows, rows[step]);
    reveal(active[0]);
    reveal(rows[step]);
  };
  return states.length > 0 ? [stepper(context, states.length, show), ...figures, h("div", {}, ...parts)] : parts;
}

export const regex: Tool = {
  id: "regex",
  label: "Regex",
  hint: "Use | * + ? and parentheses, ε for the empty string, and classes such as [a-z].",
  examples: expressions,
  views: [
    { id: "nfa", label: "NFA" },
    { id: "dfa", label: "DFA" },
    { id: "minimal", label: "Minimal DFA" },
    {
      id: "run",
      label: "Run",
      controls: (context) => [
        field(context, "input", "Input"),
        choice(context, "through", "Through", { dfa: "the DFA", nfa: "the NFA", minimal: "the minimal DFA" }),
      ],
      show: showRun,
    },
  ],
};
