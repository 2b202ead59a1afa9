import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { open, press, settled, test } from "./page.ts";

test("the site is under 4 MB compressed", () => {
  const size = readdirSync("dist").reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
  expect(size).toBeLessThan(4_000_000);
});

test("a link brings back the text and the settings", async ({ page, context }) => {
  await open(page, { tool: "grammar", text: "S -> a" });
  await page.locator(".cm-content").fill("S -> a & S | é+%");
  await press(page, "Table");
  await page.getByLabel("Method").selectOption("ll1");
  await press(page, "Copy link");
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.locator(".cm-content")).toHaveText("S -> a & S | é+%");
  await expect(other.getByLabel("Method")).toHaveValue("ll1");
});

test("every example works in every view, on a phone too", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto("");
  for (const tool of ["Program", "Grammar", "Regex"]) {
    await press(page, tool);
    for (let index = 1; index < (await page.locator("#examples option").count()); index++) {
      await page.locator("#examples").selectOption({ index });
      for (const view of await page.locator("#views button").allTextContents()) {
        await page.locator("#views").getByText(view, { exact: true }).press("Enter");
        await settled(page);
        const state = await page.evaluate(() => [
          document.querySelector("#answer .notice")?.textContent,
          document.documentElement.scrollWidth,
        ]);
        expect(state, `${tool} ${index} ${view}`).toEqual([undefined, 375]);
      }
    }
  }
});

test("markup in a link stays text", async ({ page }) => {
  const markup = "</text><img src=x onerror=alert(1)>&lt;";
  for (const values of [
    { text: `char *s = "${markup}" @` },
    { tool: "grammar", text: `S -> '${markup}'`, view: "automaton" },
    { tool: "grammar", text: "S -> a", view: "trees", input: markup.replaceAll(" ", "/") },
  ] as Record<string, string>[]) {
    await open(page, values);
    await expect(page.locator("#answer")).toContainText("</text><img");
    await expect(page.locator("main img:not(.cm-widgetBuffer), main script")).toHaveCount(0);
  }
  await open(page, {
    tool: "grammar",
    text: "S -> a",
    view: "practice",
    sheet: "[1,",
    marked: "on",
    exercise: "__proto__",
    step: "-9",
  });
  await expect(page.locator("#answer")).toContainText("Score: 0");
});

test("a large picture says so, and long work can be cancelled", async ({ page }) => {
  await open(page, { text: "int a = 1 + 2;\n".repeat(300) });
  await expect(page.locator("#answer")).toContainText("too large to draw");
  await page.goto(
    `#${new URLSearchParams({ tool: "grammar", text: "E -> E + E | d", view: "trees", input: `${"d+".repeat(499)}d` })}`,
  );
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.locator("#answer")).toContainText("Cancelled");
  await page.getByLabel("Input").fill("d + d");
  await expect(page.locator("#answer")).toContainText("one parse tree");
});
