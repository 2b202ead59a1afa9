import { execFileSync } from "node:child_process";

/** Builds the command, whose answers the page's are compared with. */
export default function setup(): void {
  execFileSync("go", ["build", "-o", "node_modules/.cache/minic", "../cmd/minic"], { stdio: "inherit" });
}
