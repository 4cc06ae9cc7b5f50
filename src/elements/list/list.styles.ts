import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const listStyles = css`
  .card {
    overflow: clip;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 8px 12px;
    border-block-end: 1px solid ${color.border};
  }
  .search {
    position: relative;
    flex: 0 1 280px;
  }
  .search .icon {
    position: absolute;
    inset: 8px;
    color: ${color.muted};
    pointer-events: none;
  }
  .search .control {
    padding-inline-start: 30px;
  }
  .bulk {
    margin-inline-start: auto;
  }
`;
