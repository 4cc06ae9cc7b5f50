import { css } from 'lit';
import { color, radius } from './tokens.js';

/** What every shadow root starts from. */
export const baseStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid ${color.accent};
    outline-offset: 1px;
  }
  a {
    color: ${color.accent};
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  .icon {
    flex: none;
    inline-size: 16px;
    block-size: 16px;
    vertical-align: -3px;
  }
  .directional:dir(rtl) {
    scale: -1 1;
  }
  .muted {
    color: ${color.muted};
  }
  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .skeleton {
    display: inline-block;
    inline-size: 6em;
    max-inline-size: 100%;
    block-size: 0.75em;
    border-radius: ${radius};
    background: ${color.border};
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;
