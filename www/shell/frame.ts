/** The playground inside another page's iframe: it shows its link, and tells the parent what happens. */

import { isLink, setupFromFragment } from "./link.ts";
import type { Workbench } from "./workbench.ts";

export const isFramed = (): boolean => window.parent !== window;

/** The parent's origin cannot be known in a sandbox, and nothing that is sent is secret from it. */
export function tellParent(type: string, detail: object): void {
  if (isFramed()) window.parent.postMessage({ type, ...detail }, "*");
}

export function runInFrame(element: HTMLElement, bench: Workbench): void {
  const visit = async (): Promise<void> => {
    const { hash } = location;
    try {
      const setup = isLink(hash) ? await setupFromFragment(hash) : undefined;
      if (hash !== location.hash) return;
      bench.load(setup ?? { text: "" });
      if (setup) await bench.start();
    } catch (error) {
      bench.load({ text: "" });
      bench.fail(error);
    }
  };
  addEventListener("hashchange", visit);
  void visit();
  // The `subject` is the one that LTI platforms listen for.
  new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    tellParent("nrcl-height", { height, subject: "lti.frameResize" });
  }).observe(element);
}
