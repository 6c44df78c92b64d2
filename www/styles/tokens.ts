import { css } from "lit";

/** Set once, on the playground, and inherited by every view. Each ink has a contrast of 4.5 on each ground. */
export const tokens = css`
  .frame {
    --paper: light-dark(#ffffff, #191c21);
    --wash: light-dark(#f6f5f1, #21252c);
    --line: light-dark(#e2e0d9, #343a44);
    --edge: light-dark(#8d9099, #767e8c);
    --ink: light-dark(#1e2229, #e7e9ed);
    --muted: light-dark(#5b616d, #a5acb8);

    --accent: light-dark(#2853b8, #93b4ff);
    --accent-wash: light-dark(#eaf0fd, #232f49);
    --on-accent: light-dark(#ffffff, #111827);
    --good: light-dark(#17693f, #7ad3a0);
    --good-wash: light-dark(#e9f5ed, #1b3127);
    --bad: light-dark(#b02a26, #ff9e96);
    --bad-wash: light-dark(#fcedeb, #3b2324);
    --warn: light-dark(#7d5200, #ebc46b);
    --warn-wash: light-dark(#fdf3d9, #38301a);

    --variable: light-dark(#9b3a96, #e5a3e0);
    --constant: light-dark(#0b6a73, #6fd0d8);
    --keyword: var(--accent);

    /* One for each literal of a model, in turn. */
    --hue-0: light-dark(#2f62c9, #86abfa);
    --hue-1: light-dark(#b3500c, #f5a768);
    --hue-2: light-dark(#13795b, #5fcfa8);
    --hue-3: light-dark(#a53b8c, #e897d3);
    --hue-4: light-dark(#806800, #d9c457);
    --hue-5: light-dark(#0c7191, #67c6e6);
    --hue-6: light-dark(#6b4fc8, #b5a2f7);
    --hue-7: light-dark(#bb3548, #f7939f);

    --sans: system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif;
    --mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    --math: "STIX Two Text", Cambria, Charter, "Noto Serif", "DejaVu Serif", "STIX Two Math", "Cambria Math", serif;
    --small: 13px;
    --radius: 7px;
    --shadow: 0 6px 24px rgb(10 12 16 / 0.16);
  }
`;
