import { css } from 'lit';
import { color } from './tokens.js';

/** A line above or below a layout that says what is wrong or missing, perhaps with a button. */
export const noticeStyles = css`
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin: 0;
    padding: 12px;
    color: ${color.muted};
  }
  .notice[role='alert'] {
    color: ${color.danger};
  }
`;
