// Shows the prose, tables and pictures of an answer.

import { button, copyButton, h } from "./dom.ts";
import type { Answer, Cell, Part, Table } from "./protocol.ts";

export function showAll(answer: Answer): Node[] {
  return [...picture(answer), ...showParts(answer.parts, answer.cells)];
}

export function showParts(parts: Part[] = [], marked: Cell[] = []): HTMLElement[] {
  const lastTable = parts.findLast((part) => part.table);
  return parts.map((part) => {
    if (part.table) {
      const element = table(part.table);
      for (const cell of part === lastTable ? marked : []) {
        mark(element, cell, "wrong");
      }
      return element;
    }
    if (part.heading) {
      return h("h2", {}, part.heading);
    }
    return part.code ? h("pre", { className: "scroll", tabIndex: 0 }, part.code) : h("p", {}, part.prose);
  });
}

export function table({ header, rows, exports }: Table): HTMLElement {
  const cells = (row: string[]): Node[] =>
    row.map((text, i) =>
      i === 0 ? h("th", { scope: "row" }, text) : h("td", { className: text.length > 40 ? "long" : "" }, text),
    );
  const grid = h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...header.map((text) => h("th", { scope: "col" }, text)))),
    h("tbody", {}, ...rows.map((row) => h("tr", {}, ...cells(row)))),
  );
  return h(
    "figure",
    { className: "table" },
    h("div", { className: "scroll", tabIndex: 0 }, grid),
    h(
      "figcaption",
      {},
      "Copy as",
      copyButton("Markdown", () => exports.markdown),
      copyButton("LaTeX", () => exports.latex),
      copyButton("CSV", () => exports.csv),
    ),
  );
}

export function rowsOf(figure: Element | undefined): HTMLTableRowElement[] {
  return [...(figure?.querySelector("tbody")?.rows ?? [])];
}

/** Finds a cell by its row's label and its column's heading, and gives it a class and a note. */
export function mark(figure: Element | undefined, { row, column, note }: Cell, className: string): Element | undefined {
  const headings = [...(figure?.querySelectorAll("thead th") ?? [])];
  const index = headings.findLastIndex((heading) => heading.textContent === column);
  const cell = rowsOf(figure).find((tr) => tr.cells[0]?.textContent === row)?.cells[index];
  if (cell) {
    cell.classList.add(className);
    cell.title = note;
  }
  return cell;
}

/** Moves a class to one of some elements. */
export function light(elements: Iterable<Element>, chosen: Element | null | undefined): void {
  for (const element of elements) {
    element.classList.toggle("lit", element === chosen);
  }
}

/** The answer's picture, if it has one. Graphviz has already escaped the text in it. */
export function picture(answer: Answer): HTMLElement[] {
  if (!answer.svg) {
    return [];
  }
  const svg = document.importNode(new DOMParser().parseFromString(answer.svg, "image/svg+xml").documentElement, true);
  for (const title of svg.querySelectorAll("title")) {
    title.parentElement?.setAttribute("data-name", title.textContent);
    title.remove();
  }
  const natural = (Number.parseFloat(svg.getAttribute("width") ?? "") * 4) / 3;
  const aspect = natural / ((Number.parseFloat(svg.getAttribute("height") ?? "") * 4) / 3);
  svg.removeAttribute("height");
  // All of it is in sight, unless that would make it too small to read. Sizes follow the page's text.
  svg.style.width = `clamp(${natural / 32}rem, min(100%, ${aspect * 75}dvh), ${natural / 14}rem)`;
  const zoom = (factor: number) => (): void => {
    svg.style.width = `${svg.getBoundingClientRect().width * factor}px`;
  };
  const caption = h(
    "figcaption",
    {},
    button("Zoom in", zoom(1.3)),
    button("Zoom out", zoom(1 / 1.3)),
    copyButton("Copy as dot", () => answer.dot ?? ""),
  );
  return [
    h("figure", { className: "picture" }, h("div", { className: "scroll", tabIndex: 0, ariaLabel: "Picture" }, svg), caption),
  ];
}
