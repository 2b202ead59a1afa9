// The inputs that are bound to a setting of the state.

import { button, h } from "./dom.ts";
import type { Context } from "./tool.ts";

/** The first choice is the default. */
export function choice(context: Context, name: string, label: string, choices: Record<string, string>): Node {
  const select = h("select", {}, ...Object.entries(choices).map(([value, text]) => h("option", { value }, text)));
  select.value = context.state.get(name);
  select.selectedIndex = Math.max(select.selectedIndex, 0);
  context.state.set(name, select.value);
  select.onchange = () => context.change(name, select.value);
  return h("label", {}, label, select);
}

export function toggle(context: Context, name: string, label: string): Node {
  const box = h("input", { type: "checkbox", checked: context.state.has(name) });
  box.onchange = () => context.change(name, box.checked ? "on" : "");
  return h("label", {}, box, label);
}

export function field(context: Context, name: string, label: string): Node {
  const input = h("input", { type: "text", value: context.state.get(name), spellcheck: false, autocapitalize: "off" });
  input.oninput = () => {
    context.state.set("step", "");
    context.change(name, input.value);
  };
  return h("label", { className: "wide" }, label, input);
}

/** The step in the state, among so many. */
export function currentStep(context: Context, count: number): number {
  return Math.max(0, Math.min(Math.trunc(Number(context.state.get("step"))) || 0, count - 1));
}

/** Buttons and a slider for the step. Each has an id, so that it gets the focus back after an answer. */
export function stepper(context: Context, count: number, show: (step: number) => void, asksAgain = false): Node {
  const slider = h("input", { type: "range", id: "step", ariaLabel: "Step", max: String(count - 1) });
  const place = h("output");
  const display = (): void => {
    const step = currentStep(context, count);
    slider.value = String(step);
    place.value = `${step + 1} of ${count}`;
    show(step);
  };
  const go = (step: number): void => {
    context.change("step", String(Math.max(0, Math.min(step, count - 1))), asksAgain);
    display();
  };
  slider.oninput = () => go(slider.valueAsNumber);
  const back = Object.assign(
    button("Back", () => go(slider.valueAsNumber - 1)),
    { id: "back" },
  );
  const next = Object.assign(
    button("Next", () => go(slider.valueAsNumber + 1), "primary"),
    { id: "next" },
  );
  queueMicrotask(display); // once the view is on the page, and can scroll
  return h("div", { className: "stepper" }, back, next, slider, place);
}
