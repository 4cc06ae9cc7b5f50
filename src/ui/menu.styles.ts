import { css } from 'lit';
import { color, radius, shadow } from './tokens.js';

/** A host that is a popover, with `.item` rows, `.row` groups and `hr` rules. */
export const menuStyles = css`
  :host {
    position: fixed;
    inset: auto;
    inline-size: min(var(--menu-width, 280px), 100vw - 16px);
    margin: 0;
    padding: 6px;
    overflow: auto;
    border: 1px solid ${color.border};
    border-radius: calc(${radius} + 2px);
    background: ${color.surface};
    box-shadow: ${shadow};
    color: ${color.text};
    font-weight: 400;
    white-space: normal;
  }
  :host(:not(:popover-open)) {
    display: none;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .item {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: 32px;
    padding: 4px 8px;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .item:hover {
    background: ${color.hover};
  }
  .item:focus-visible {
    outline-offset: -2px;
  }
  .item[aria-current='true'] {
    color: ${color.accent};
    font-weight: 600;
  }
  p {
    margin: 6px 8px;
  }
  hr {
    margin: 6px -6px;
    border: 0;
    border-block-start: 1px solid ${color.border};
  }
`;
