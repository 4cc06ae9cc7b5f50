import { css } from 'lit';
import { color, controlHeight, radius } from './tokens.js';

/** `.control` for text inputs, selects and text areas, and the look of checkboxes and radios. */
export const controlStyles = css`
  .control {
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: ${controlHeight};
    padding: 4px 10px;
    border: 1px solid ${color.controlBorder};
    border-radius: ${radius};
    background: ${color.surface};
    color: ${color.text};
    font: inherit;
  }
  /* Typed text reads in its own direction, and stays on the side of its label. */
  .control:is(input, textarea) {
    unicode-bidi: plaintext;
    text-align: left;
  }
  .control:is(input, textarea):dir(rtl) {
    text-align: right;
  }
  .control::placeholder {
    color: ${color.muted};
  }
  .control:focus-visible {
    outline-offset: -1px;
  }
  .control[aria-invalid='true'] {
    border-color: ${color.danger};
    outline-color: ${color.danger};
  }
  .control:is(:disabled, [readonly]) {
    border-color: ${color.border};
    background: ${color.hover};
    color: ${color.muted};
  }
  input:is([type='checkbox'], [type='radio']) {
    inline-size: 16px;
    block-size: 16px;
    margin: 0;
    accent-color: ${color.accent};
    cursor: pointer;
  }
`;
