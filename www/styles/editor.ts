import { css } from "lit";

export const editorStyles = css`
  :host { display: flex; flex-direction: column; gap: 8px; }
  .field { display: flex; flex-direction: column; }
  .field.clauses { flex: 1; }
  .heading { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-height: 30px; }
  label { font-size: var(--small); font-weight: 600; }
  .symbols { display: flex; }
  .symbols button { min-height: 28px; width: 28px; padding: 0; font: 17px / 1 var(--math); color: var(--ink); }

  .box {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    overflow: hidden auto;
    border: 1px solid color-mix(in srgb, var(--edge) 55%, var(--line));
    border-radius: var(--radius);
    background: var(--paper);
    font: var(--code-size) / 22px var(--mono);
    font-variant-ligatures: none;
    font-kerning: none;
    --gutter: 11px;
  }
  .box:focus-within { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
  .box.domain { max-height: 9em; }
  .box.clauses { flex: var(--box-flex, none); min-height: 6.5em; max-height: var(--box-height, 24em); --gutter: 42px; }
  .box[data-readonly] { min-height: 0; }
  .box[data-unused] .mirror { color: var(--muted); text-decoration: line-through; }

  .sheet { position: relative; }
  .sheet .mirror, .sheet textarea { padding: 7px 8px 7px var(--gutter); font: inherit; white-space: pre-wrap; overflow-wrap: break-word; tab-size: 4; }
  .sheet textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    overflow: hidden;
    resize: none;
    border: 0;
    outline: 0;
    background: none;
    color: transparent;
    caret-color: var(--ink);
  }
  .sheet textarea::selection { background: color-mix(in srgb, var(--accent) 25%, transparent); color: transparent; }
  @media (forced-colors: active) { .mirror span { visibility: hidden; } }

  .mirror { counter-reset: line; user-select: none; }
  .mirror > div { min-height: 22px; counter-increment: line; }
  .clauses .mirror > div::before { content: counter(line); position: absolute; left: 0; width: 30px; text-align: right; white-space: pre; font-size: 11px; color: var(--muted); }
  .mirror:not([data-more=""])::after { content: attr(data-more); font: var(--small) var(--sans); color: var(--warn); }
  .mirror .variable { color: var(--variable); font-style: italic; }
  .mirror .constant { color: var(--constant); }
  .mirror .keyword, .mirror .connective { color: var(--keyword); }
  .mirror .sort { color: var(--warn); }
  .mirror .comment, .mirror .label { color: var(--muted); }
  .mirror .marked { padding-block: 2px; background: var(--warn-wash); }
  .mirror .fault { text-decoration: underline wavy var(--bad) 1px; text-underline-offset: 4px; text-decoration-skip-ink: none; }
  .mirror .fault.warning { text-decoration-color: var(--warn); }

  [role="listbox"] {
    inset: auto;
    margin: 0;
    padding: 3px 0;
    list-style: none;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    color: var(--ink);
    box-shadow: var(--shadow);
  }
  [role="option"] { display: flex; align-items: baseline; justify-content: space-between; gap: 1.5em; padding: 1px 10px; cursor: pointer; }
  [role="option"]:hover, [aria-selected="true"] { background: var(--accent-wash); }
  [role="option"] .muted { font-family: var(--sans); }

  .faults { flex: none; max-height: 13em; overflow: auto; }
`;

export const diagnosticStyles = css`
  .diagnostics { display: grid; gap: 6px; margin: 0; padding: 0; list-style: none; font-size: 14px; }
  .diagnostics li {
    padding: 6px 12px 8px;
    border: 1px solid var(--line);
    border-left: 3px solid var(--tone);
    border-radius: 3px var(--radius) var(--radius) 3px;
    background: var(--paper);
    overflow-wrap: anywhere;
    --tone: var(--bad);
  }
  .diagnostics li.warning { --tone: var(--warn); }
  .diagnostics code { padding: 1px 4px; border-radius: 4px; background: var(--wash); }
  .diagnostics .muted { --tone: var(--muted); }
  .diagnostics .row { gap: 0 8px; }
  .diagnostics .place, .diagnostics .place:hover:enabled {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    font-size: var(--small);
    font-weight: 600;
    color: var(--tone);
  }
  .diagnostics button.place:hover { text-decoration: underline; }
  .diagnostics .fix { min-height: 28px; margin: 6px 0 2px; padding-block: 2px; font-size: var(--small); }
`;
