import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const historyStyles = css`
  .card {
    padding: 16px;
  }
  h2 {
    margin: 0 0 12px;
    font-size: 1em;
    font-weight: 600;
  }
  p,
  ol,
  dl,
  dd {
    margin: 0;
    padding: 0;
  }
  li {
    position: relative;
    display: grid;
    gap: 4px;
    margin-inline-start: 4px;
    padding-block-end: 16px;
    padding-inline-start: 16px;
    border-inline-start: 1px solid ${color.border};
    overflow-wrap: anywhere;
  }
  li:last-child {
    padding-block-end: 0;
    border-color: transparent;
  }
  li::before {
    content: '';
    position: absolute;
    inset-block-start: 6px;
    inset-inline-start: -5px;
    inline-size: 9px;
    block-size: 9px;
    border-radius: 50%;
    background: ${color.controlBorder};
    box-shadow: 0 0 0 4px ${color.surface};
  }
  li:first-child::before {
    background: ${color.accent};
  }
  b {
    font-weight: 600;
  }
  .line,
  dd {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
  }
  time {
    font-size: 0.93em;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(35%) minmax(0, 1fr);
    align-items: baseline;
    gap: 4px 12px;
  }
  dd > .icon {
    align-self: center;
  }
  del,
  ins {
    min-inline-size: 0;
    max-block-size: 12em;
    overflow: auto;
    text-decoration: none;
  }
  del strato-field::part(value) {
    color: ${color.muted};
  }
  li > .button {
    justify-self: start;
    min-block-size: 24px;
    margin-inline-start: -7px;
    padding-inline: 6px;
    color: ${color.accent};
  }
  .card > .button {
    margin-block-start: 12px;
  }
`;
