import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const listStyles = css`
  .list-body {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 12px 16px;
  }
  .sided {
    container-type: inline-size;
  }
  .card {
    container-type: inline-size;
    flex: 999 1 420px;
    overflow: clip;
    scroll-margin: 80px;
    outline: none;
  }
  :host([plain]) .card {
    border: 0;
    border-radius: 0;
    background: none;
  }
  .none {
    margin: 8px var(--edge, 12px) 16px;
  }
  strato-filter-tabs {
    display: block;
    min-block-size: 40px;
  }
  strato-facets {
    flex: 0 0 184px;
  }
  .sided:has(> :state(open)) > :is(strato-facets, slot) {
    display: none;
  }
  @container (max-width: 760px) {
    strato-facets {
      flex-basis: 100%;
    }
    .card:has(~ :state(open)) {
      display: none;
    }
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
    flex: 1 0 100px;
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
  /* The search box gives way to the selection's buttons, so that ticking a row does not move the rows. */
  .toolbar:has(.bulk:not([hidden])) {
    flex-wrap: nowrap;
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
  /* Where room is short, the selection's buttons take the place of the tools, and then of the search box. */
  @container (max-width: 1000px) {
    .toolbar:has(.bulk:not([hidden])) > :not(.bulk, .search) {
      display: none;
    }
  }
  @container (max-width: 720px) {
    .tool span {
      display: none;
    }
    .button.tool {
      padding-inline: 7px;
    }
    .toolbar:has(.bulk:not([hidden])) > .search {
      display: none;
    }
    .toolbar .bulk {
      margin: 0;
    }
  }
`;
