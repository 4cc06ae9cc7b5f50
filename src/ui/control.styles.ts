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
    background-color: ${color.hover};
    color: ${color.muted};
  }
  /* The chevron is two gradients, since a strict policy allows no image in a style. */
  select.control {
    --stroke: #0000 calc(50% - 0.7px), ${color.muted} 0 calc(50% + 0.7px), #0000 0;
    --near: calc(100% - 10px);
    --far: calc(100% - 14px);
    padding-inline-end: 28px;
    appearance: none;
    background-image: linear-gradient(45deg, var(--stroke)), linear-gradient(135deg, var(--stroke));
    background-position:
      var(--far) 52%,
      var(--near) 52%;
    background-size: 5px 5px;
    background-repeat: no-repeat;
    text-overflow: ellipsis;
  }
  select.control:dir(rtl) {
    --near: 14px;
    --far: 10px;
  }
  @media (forced-colors: active) {
    select.control {
      appearance: auto;
    }
  }
  /* iOS zooms in on an input whose text is smaller. */
  @media (pointer: coarse) {
    .control.control {
      font-size: max(16px, 1em);
    }
  }
  input:is([type='checkbox'], [type='radio']) {
    inline-size: 16px;
    block-size: 16px;
    margin: 0;
    accent-color: ${color.accent};
    cursor: pointer;
  }
`;
