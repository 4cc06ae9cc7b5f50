import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const listStyles = css`
  .card {
    container-type: inline-size;
    overflow: clip;
    scroll-margin: 80px;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    padding: 8px 12px;
    border-block-end: 1px solid ${color.border};
  }
  .toolbar:not(:has(> :not(.actions), .tool, .bulk:not([hidden]))) {
    display: none;
  }
  .search {
    position: relative;
    flex: 1 1 100px;
    max-inline-size: 280px;
    margin-inline-end: 4px;
  }
  .search .icon {
    position: absolute;
    inset: 0 8px;
    margin-block: auto;
    color: ${color.muted};
    pointer-events: none;
  }
  .search .control {
    padding-inline-start: 30px;
  }
  .toolbar .actions {
    gap: 4px;
    margin-inline-start: auto;
  }
  /* It takes the room that is left on the toolbar's line, so that ticking a row does not move the rows. */
  .toolbar .bulk {
    flex: 1 1 0;
    justify-content: end;
    white-space: nowrap;
  }
  .bulk [role='status'] {
    margin-inline-end: 8px;
    font-weight: 500;
  }
  .failure {
    background: ${color.dangerSoft};
  }
  .failure span {
    flex: 1;
  }
  .state .actions {
    justify-content: center;
  }
  @container (max-width: 1000px) {
    .toolbar:has(.bulk:not([hidden])) > :not(.bulk) {
      display: none;
    }
    .toolbar .bulk {
      justify-content: start;
    }
  }
  @container (max-width: 720px) {
    .tool span {
      display: none;
    }
    .button.tool {
      padding-inline: 7px;
    }
  }
`;
