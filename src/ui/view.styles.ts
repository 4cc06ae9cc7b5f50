import { css } from 'lit';
import { color, radius } from './tokens.js';

/** The frame that views share: a heading with actions, a card, an aside, and empty or error states. */
export const viewStyles = css`
  .view-header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 8px 16px;
    margin-block-end: 16px;
  }
  .heading {
    flex: 1 1 auto;
    min-inline-size: 0;
    margin: 0;
    font-size: 1.43em;
    font-weight: 600;
    line-height: 32px;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }
  h2.heading {
    font-size: 1.14em;
  }
  .view-header:has(h2) {
    margin-block-end: 8px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .view-body {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 16px;
  }
  .view-body > .card {
    flex: 999 1 420px;
  }
  slot[name='aside']::slotted(*) {
    flex: 1 1 320px;
    min-inline-size: 0;
  }
  .card {
    min-inline-size: 0;
    border: 1px solid ${color.border};
    border-radius: calc(${radius} + 2px);
    background: ${color.surface};
    color: ${color.text};
  }
  .card.padded {
    padding: clamp(16px, 3vw, 24px);
  }
  .state {
    display: grid;
    justify-items: center;
    gap: 8px;
    padding: 56px 16px;
    text-align: center;
  }
  .state > .icon {
    inline-size: 28px;
    block-size: 28px;
    color: ${color.muted};
    stroke-width: 1.5;
  }
  .state-title {
    margin: 0;
    font-size: 1.07em;
    font-weight: 600;
  }
  .state-text {
    max-inline-size: 60ch;
    margin: 0 0 4px;
    color: ${color.muted};
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .placeholder {
    display: grid;
    gap: 28px;
  }
  .placeholder .skeleton:nth-child(even) {
    inline-size: 60%;
  }
`;
