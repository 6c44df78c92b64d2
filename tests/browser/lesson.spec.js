// The sample lesson, and the examples of the teacher's guide.

import { readFileSync } from "node:fs";
import { siteFile } from "../../tools/server.js";
import { satisfiable } from "../problems.js";
import { expect, fragment, partsOf, test } from "./fixtures.js";

async function expectFitted(page) {
  const frame = page.locator("iframe");
  const element = frame.contentFrame().locator("nrcl-playground");
  await frame.scrollIntoViewIfNeeded();
  await expect(element).toHaveAttribute("status", "Satisfiable");
  await expect
    .poll(async () => (await frame.getAttribute("height")) - Math.ceil((await element.boundingBox()).height))
    .toBe(0);
}

async function formalise(element, formula) {
  await element.scrollIntoViewIfNeeded();
  await element.getByLabel("Your formula").fill(formula);
  await partsOf(element).button("Check").click();
}

test("every box of the sample lesson works", async ({ page, site }) => {
  await page.goto(`${site}docs/lesson.html`);
  const elements = page.locator("nrcl-playground");
  await expect(elements).toHaveCount(6);
  for (const [index, status] of ["Satisfiable", "Theorem", "CounterSatisfiable"].entries()) {
    await elements.nth(index).scrollIntoViewIfNeeded();
    await expect(elements.nth(index)).toHaveAttribute("status", status);
  }
  await expectFitted(page);
  await elements.nth(3).scrollIntoViewIfNeeded();
  await expect(elements.nth(3).getByRole("heading", { name: "Find a model" })).toBeVisible();
  await elements.nth(4).scrollIntoViewIfNeeded();
  await partsOf(elements.nth(4)).button("Unsatisfiable").click();
  await formalise(elements.nth(5), "~exists x (dog(x) & cat(x))");
  await expect(page.locator("#score")).toHaveText("2");
});

test("the HTML of the teacher's guide works as printed", async ({ page, host, site }) => {
  const guide = readFileSync(siteFile("/docs/teaching.md"), "utf8").replaceAll("https://example.org/nrcl/", site);
  const examples = [...guide.matchAll(/```html\n(.*?)```/gs)].map(([, html]) => html);
  await host.open(
    page,
    `${examples.join("")}<iframe width="900" src="${site}?embed${fragment({ text: satisfiable })}"></iframe>`,
  );
  await expect(page.locator("nrcl-playground").first()).toHaveAttribute("status", "Theorem");
  const logged = page.waitForEvent("console", (message) => message.text().startsWith("cats true"));
  await formalise(page.locator("[name=cats]"), "forall y (hungry(y) | ~cat(y))");
  await logged;
  await expectFitted(page);
});
