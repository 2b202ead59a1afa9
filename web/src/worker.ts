// Runs minic and Graphviz away from the page, so that no input can freeze it.

import "go-runtime";
import type { Viz } from "@viz-js/viz";
import type { Answer, Job, Request } from "./protocol.ts";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function minic(request: string): string;

let started: Promise<void> | undefined;
let graphviz: Promise<Viz> | undefined;

async function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject));
}

async function answer(request: Request): Promise<Answer> {
  await started;
  const result: Answer = JSON.parse(minic(JSON.stringify(request)));
  if (result.dot) {
    graphviz ??= import("@viz-js/viz").then((viz) => viz.instance());
    result.svg = (await graphviz).renderString(result.dot, {
      format: "svg",
      graphAttributes: { bgcolor: "transparent", ranksep: result.dot.includes("rankdir=LR") ? 0.5 : 0.25 },
    });
  }
  return result;
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  if ("module" in data) {
    started = start(data.module);
  } else {
    answer(data.request).then(postMessage, () => postMessage(null));
  }
});
