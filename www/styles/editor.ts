import { css } from "lit";

export const editorStyles = css`
  :host { display: flex; flex-direction: column; gap: 8px; }
  .field { display: flex; flex-direction: column; }
  .field.clauses { flex: 1; }
  .heading { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-height: 30px; }
  .label { font-size: var(--small); font-weight: 600; }
  .symbols { display: flex; }
  .symbols button { min-height: 28px; width: 28px; padding: 0; font: 17px / 1 var(--math); color: var(--ink); }

  .box {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    border: 1px solid var(--frame);
    border-radius: var(--radius);
    background: var(--paper);
    font: var(--code-size) / 1.65 var(--mono);
    font-variant-ligatures: none;
    --frame: color-mix(in srgb, var(--edge) 55%, var(--line));
  }
  .box:focus-within { --frame: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
  .box.domain { max-height: 9em; }
  .box.clauses { flex: var(--box-flex, none); min-height: 6.5em; max-height: var(--box-height, 24em); }
  .box[data-readonly] { min-height: 0; border-color: var(--line); }
  .box[data-unused] .cm-content { color: var(--muted); text-decoration: line-through; }
  .box[data-hint]::after { content: attr(data-hint); position: absolute; inset: 7px 10px; overflow: hidden; color: var(--muted); pointer-events: none; }
  .box.clauses[data-hint]::after { left: 44px; }

  .box .cm-editor.cm-focused, .box .cm-content { outline: none; }
  .box .cm-editor .cm-scroller { overflow: auto; height: 100%; font: inherit; border-radius: var(--radius); }
  .box .cm-editor .cm-content { padding: 7px 0; caret-color: var(--ink); }
  .box .cm-editor .cm-line { padding: 0 10px; }
  .box .cm-editor .cm-gutters { border: 0; background: var(--paper); color: var(--muted); }
  .box .cm-editor .cm-lineNumbers .cm-gutterElement { min-width: 34px; padding: 0 4px; font-size: 11px; line-height: calc(var(--code-size) * 1.65); }
  .box .cm-editor .cm-tooltip {
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    box-shadow: var(--shadow);
  }
  .box .cm-editor .cm-tooltip-autocomplete > ul { font: inherit; }
  .box .cm-editor .cm-tooltip-autocomplete > ul > li { padding: 3px 10px; }
  .box .cm-editor .cm-tooltip-autocomplete > ul > li[aria-selected] { background: var(--accent-wash); color: var(--ink); }
  .box .cm-editor .cm-completionDetail { margin-left: 1em; font: var(--small) var(--sans); color: var(--muted); }
  .box .cm-editor .cm-completionMatchedText { text-decoration: none; font-weight: 700; }

  .cm-line .variable { color: var(--variable); font-style: italic; }
  .cm-line .constant { color: var(--constant); }
  .cm-line .keyword, .cm-line .connective { color: var(--keyword); }
  .cm-line .sort { color: var(--warn); }
  .cm-line .comment, .cm-line .label { color: var(--muted); font: inherit; }
  .cm-line .marked { border-radius: 3px; background: var(--warn-wash); box-shadow: 0 0 0 2px var(--warn-wash); }
  .cm-line .fault { text-decoration: underline wavy var(--bad) 1px; text-underline-offset: 4px; text-decoration-skip-ink: none; }
  .cm-line .fault.warning { text-decoration-color: var(--warn); }

  .faults { flex: none; max-height: 13em; overflow: auto; }
`;

export const diagnosticStyles = css`
  .diagnostics { display: grid; gap: 6px; margin: 0; padding: 0; list-style: none; font-size: 14px; }
  .diagnostics .place, .diagnostics .place:hover:enabled {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    font-size: var(--small);
    font-weight: 600;
    color: var(--bad);
  }
  .diagnostics .warn .place, .diagnostics .warn .place:hover:enabled { color: var(--warn); }
  .diagnostics button.place:hover { text-decoration: underline; }
  .diagnostics .fix { min-height: 28px; margin: 6px 0 2px; padding-block: 2px; font-size: var(--small); }
`;
