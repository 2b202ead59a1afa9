import { expect } from "@playwright/test";
import { minic, open, press, settled, tables, tablesIn, test } from "./page.ts";

const broken = "int f(int r) {\n  /* é😀 */ int a = r * r\n  retrun a + b;\n}\n";

function messages(text: string, ...flags: string[]): string[] {
  const report: { diagnostics: { message: string }[] } = JSON.parse(minic(text, "check", "--format", "json", ...flags, "-"));
  return report.diagnostics.map(({ message }) => message);
}

test("it opens on an example, whose errors the buttons mend", async ({ page }) => {
  await page.goto("");
  await expect(page.locator("#problems li")).toHaveCount(2);
  await page.getByText("Explain missing-token").click();
  await expect(page.locator("details[open] p")).toContainText(
    minic("", "explain", "missing-token").split("\n")[0]?.split(": ")[1] ?? "?",
  );
  await press(page, "Fix");
  await press(page, "Fix");
  await expect(page.locator("#problems")).toHaveText("No syntax errors.");
});

test("errors are the command's, under each setting and as you type", async ({ page }) => {
  await open(page, { text: broken });
  await page.getByLabel("Names and types").check();
  for (const recovery of ["panic", "phrase", "productions", "none", "all"]) {
    await page.locator("#tool-controls").getByLabel("Recovery").selectOption(recovery);
    await expect(page.locator(".message")).toHaveText(messages(broken, "--semantic", "--recovery", recovery));
  }
  await press(page, "Fix");
  await press(page, "Fix");
  expect(await page.locator(".cm-line").allTextContents()).toEqual(minic(broken, "fix", "-").split("\n"));
  await page.keyboard.type("@");
  await expect(page.locator("#problems")).toContainText("stray-character");
});

test("the tree is linked both ways to the source", async ({ page }) => {
  const text = "/* 😀 */ int x = 1 + 20 * 3;";
  await open(page, { text });
  await expect(page.locator(".node")).toHaveCount(minic(text, "parse", "--format", "tree", "-").trim().split("\n").length);
  await page.locator(".node", { hasText: "*" }).click();
  await expect(page.locator("#editor .lit")).toHaveText("20 * 3");
  await page.locator("#editor").getByText("20", { exact: true }).click();
  await expect(page.locator(".node.lit")).toContainText("20");
  await page.locator(".picture .scroll").press("ArrowRight");
  await expect(page.locator("#editor .lit")).toHaveText("3");
});

test("tokens, symbols and recovery are the command's", async ({ page }) => {
  await open(page, { text: broken, view: "tokens" });
  const rows = (await tables(page))[0]?.slice(1).map((row) => `${row.join(" ")}\n`);
  expect(rows?.join("")).toBe(minic(broken, "tokens", "-"));
  await press(page, "Symbols");
  expect(await tables(page)).toEqual(tablesIn(minic(broken, "symbols", "--format", "markdown", "-")));
  await press(page, "Recovery");
  for (const [i, recovery] of ["panic", "phrase", "productions"].entries()) {
    await expect(page.locator("pre").nth(i)).toContainText(messages(broken, "--recovery", recovery)[0] ?? "?");
  }
  expect(await tables(page)).toEqual(tablesIn(minic(broken, "trace", "--why", "--format", "markdown", "-")));
});

test("both parsers make the command's moves, forward and back", async ({ page }) => {
  const text = "int a = 1";
  await open(page, { text, view: "parsers" });
  const seen = [new Map<number, string>(), new Map<number, string>()];
  for (let left = Number(await page.locator("#step").getAttribute("max")); left >= 0; left--) {
    const moves = await page
      .locator(".parser ol")
      .evaluateAll((lists: HTMLOListElement[]) =>
        lists.map((list) => [list.start + list.children.length, list.querySelector(".lit")?.textContent ?? ""] as const),
      );
    for (const [i, [number, action]] of moves.entries()) {
      seen[i]?.set(number, action);
    }
    await page.locator("#next").press("Enter");
  }
  for (const [i, parser] of ["rd", "slr"].entries()) {
    const trace: { steps: { action: string }[] } = JSON.parse(minic(text, "trace", "--parser", parser, "--format", "json", "-"));
    expect([...(seen[i]?.values() ?? [])]).toEqual(trace.steps.map(({ action }) => action));
  }
  await press(page, "Back");
  await settled(page);
  await expect(page.locator(".parser .lit").last()).not.toHaveText("accept");
});
