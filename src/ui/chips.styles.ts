import { css } from 'lit';
import { color } from './tokens.js';

/** `.chips`, a wrapping row of `.chip` items. */
export const chipStyles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    max-inline-size: 100%;
    min-block-size: 24px;
    padding: 0 10px;
    border: 1px solid ${color.border};
    border-radius: 14px;
    background: ${color.hover};
    font-size: 0.93em;
  }
  .chip,
  .chip > * {
    unicode-bidi: plaintext;
  }
`;
