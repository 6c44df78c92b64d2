// What depends on the browser's engine: the depth of its stack, and all of Firefox.

import { firefox } from "@playwright/test";
import { needFirefox } from "../../tools/needs.js";
import { deepProblems } from "../deep.js";
import { satisfiable, unsatisfiable } from "../problems.js";
import { appOn, expect, partsOf, test } from "./fixtures.js";

async function expectDeepNestingToWork(page, site) {
  const statuses = (problems) =>
    page.evaluate(
      async ([script, problems]) => {
        const { solve } = await import(script);
        for (const name in problems) problems[name] = await solve(problems[name]).then(({ status }) => status, String);
        return problems;
      },
      [`${site}pkg/index.js`, problems],
    );
  const all = (status) => Object.fromEntries(Object.keys(deepProblems(1)).map((name) => [name, status]));
  expect(await statuses(deepProblems(2000))).toEqual(all("Satisfiable"));
  expect(await statuses(deepProblems(100_000))).toEqual(all("InputError"));
}

test("in Chromium, nesting at the limit is solved and deeper nesting is refused", async ({ page, host, site }) => {
  await host.open(page, "");
  await expectDeepNestingToWork(page, site);
});

test("Firefox solves, shares and embeds", async ({ host, site }) => {
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: needFirefox(), args: [] });
  try {
    const page = await browser.newPage();
    const app = appOn(page, site);
    await app.open();
    await app.solve(unsatisfiable, "a, b");
    await app.expectStatus("Unsatisfiable");
    const link = await app.share();
    await app.button("Embed").click();
    const snippet = (name) => page.getByRole("textbox", { name }).inputValue();
    const [iframe, element] = [await snippet("Iframe snippet"), await snippet("Element snippet")];

    await page.goto("about:blank");
    await page.goto(link);
    await app.expectStatus("Unsatisfiable");

    await host.open(page, element);
    await app.expectStatus("Unsatisfiable");
    await expectDeepNestingToWork(page, site);

    await host.open(page, iframe.replace("<iframe", '<iframe sandbox="allow-scripts"'));
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("nrcl-playground")).toHaveAttribute("status", "Unsatisfiable");
    await partsOf(frame).clauses.fill(satisfiable);
    await partsOf(frame).button("Solve").click();
    await expect(frame.locator("nrcl-playground")).toHaveAttribute("status", "Satisfiable");
  } finally {
    await browser.close();
  }
});
