// Prints how long a 200-line program's errors take to show after a key is pressed. Run "npm run serve" first.

import { chromium } from "@playwright/test";

const text = Array.from(
  { length: 40 },
  (_, i) => `int f${i}(int n) {\n    int a = n * ${i};\n    while (a > 9) a /= 2;\n    return a;\n}\n`,
).join("");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${process.env.PORT ?? 8080}/minic/#${new URLSearchParams({ text, semantic: "on" })}`);
await page.waitForSelector(".verdict");
await page.locator(".cm-line").nth(2).click();
await page.evaluate(() => {
  addEventListener("keydown", () => performance.mark("key"), true);
  new MutationObserver(() => requestAnimationFrame(() => performance.measure("shown", "key"))).observe(
    document.querySelector("#problems") ?? document,
    { childList: true },
  );
});
for (let i = 0; i < 40; i++) {
  await page.keyboard.press(i % 2 ? ";" : "Backspace");
  await page.waitForTimeout(250);
}
const times = await page.evaluate(() => performance.getEntriesByName("shown").map((entry) => Math.round(entry.duration)));
times.sort((a, b) => a - b);
console.log(`${times.length} edits: median ${times[times.length >> 1]} ms, slowest ${times.at(-1)} ms`);
await browser.close();
