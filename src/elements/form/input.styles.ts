import { css } from 'lit';
import { color, controlHeight, radius } from '../../ui/tokens.js';

export const inputStyles = css`
  :host {
    position: relative;
    min-inline-size: 0;
  }
  :host(:state(wide)) {
    grid-column: 1 / -1;
  }
  :host(:state(absent)) {
    display: none;
  }
  :host(:state(waiting)) {
    min-block-size: 76px;
  }
  #label {
    display: block;
    inline-size: fit-content;
    margin-block-end: 4px;
    font-weight: 500;
  }
  #label.visually-hidden {
    inline-size: 1px;
  }
  .required::after {
    content: ' *';
    content: ' *' / '';
    color: ${color.danger};
  }
  /* The line for an error is always there, so that one which appears on blur moves nothing under the pointer. */
  .messages {
    min-block-size: 20px;
    padding-block: 2px;
    font-size: 0.9em;
    line-height: 16px;
    overflow-wrap: anywhere;
  }
  .tight > .messages {
    min-block-size: 0;
    padding: 0;
  }
  #description {
    margin-block-end: 4px;
  }
  #error {
    color: ${color.danger};
  }
  .clash {
    color: ${color.warning};
  }
  .clash button {
    padding: 4px;
    border: 0;
    background: none;
    color: ${color.accent};
    font: inherit;
    text-decoration: underline;
    cursor: pointer;
  }
  .inline {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    column-gap: 8px;
  }
  .inline > .body {
    display: flex;
    align-items: center;
    order: -1;
    min-block-size: ${controlHeight};
  }
  .inline > #label {
    margin: 0;
  }
  .inline > .messages {
    grid-column: 1 / -1;
  }
  :is(input, select).control {
    display: block;
    block-size: ${controlHeight};
  }
  textarea.control {
    display: block;
    resize: vertical;
  }
  .control.code {
    direction: ltr;
    font:
      0.9em/1.5 ui-monospace,
      monospace;
  }
  @media (pointer: coarse) {
    .control.code {
      font-size: 16px;
    }
  }
  .prose-placeholder {
    block-size: 155px;
  }
  .mini {
    display: inline-grid;
    flex: none;
    place-items: center;
    inline-size: 24px;
    block-size: 24px;
    padding: 0;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${color.muted};
    cursor: pointer;
  }
  .mini:hover:enabled {
    background: ${color.border};
  }
  .mini:disabled {
    opacity: 0.35;
    cursor: default;
  }
  .adorned {
    display: grid;
    align-items: center;
  }
  .adorned > * {
    grid-area: 1 / 1;
  }
  .adorned > .control {
    padding-inline-end: 40px;
  }
  .adornment {
    justify-self: end;
    margin-inline-end: 7px;
    color: ${color.muted};
  }
  .with-unit {
    display: flex;
    align-items: center;
    padding: 0;
  }
  .with-unit > input.control {
    min-block-size: 0;
    block-size: calc(${controlHeight} - 2px);
    border: 0;
    outline: 0;
    background: none;
    font-variant-numeric: tabular-nums;
  }
  .unit {
    padding-block-start: 1px;
    color: ${color.muted};
    white-space: nowrap;
    cursor: text;
  }
  .with-unit:not(.unit-first) {
    padding-inline-end: 10px;
  }
  .unit-first {
    flex-direction: row-reverse;
  }
  .unit-first:has(.unit) {
    padding-inline-start: 10px;
  }
  .unit-first:has(.unit) > input.control {
    padding-inline-start: 4px;
  }
  .languages {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 8px;
  }
  .language {
    color: ${color.muted};
    font-size: 0.86em;
    font-weight: 500;
    line-height: ${controlHeight};
    text-transform: uppercase;
  }
  .options,
  .options label,
  .slider,
  .files > div {
    display: flex;
    align-items: center;
    gap: 0 8px;
    min-block-size: ${controlHeight};
  }
  .options {
    flex-wrap: wrap;
    column-gap: 20px;
  }
  .slider input {
    flex: 1;
    min-inline-size: 0;
    margin: 0;
    accent-color: ${color.accent};
  }
  .slider span {
    min-inline-size: 3ch;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .drop {
    position: relative;
    padding: 16px;
    border: 1px dashed ${color.controlBorder};
    border-radius: ${radius};
    color: ${color.muted};
    text-align: center;
  }
  .drop:is(:hover, .over) {
    background: ${color.accentSoft};
  }
  .drop input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .files > div {
    margin-block-start: 8px;
    overflow-wrap: anywhere;
  }
  .files .value-image {
    max-block-size: 64px;
  }
  :is(.combobox, .drop, .with-unit):has(input:focus-visible) {
    outline: 2px solid ${color.accent};
    outline-offset: -1px;
  }
  :is(.combobox, .drop, .prose, .with-unit):has([aria-invalid]) {
    border-color: ${color.danger};
    outline-color: ${color.danger};
  }
  :is(.combobox, .drop, .with-unit):has(input:is(:disabled, [readonly])) {
    border-color: ${color.border};
    background: ${color.hover};
    color: ${color.muted};
  }
`;
