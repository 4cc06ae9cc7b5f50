import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

/** A box in a `<strato-grid>`, which says how many columns each `span` gets at its width. */
export const tileStyles = css`
  :host {
    min-inline-size: 0;
  }
  :host([span='1']) {
    grid-column: var(--span-1);
  }
  :host([span='2']) {
    grid-column: var(--span-2);
  }
  :host([span='3']) {
    grid-column: var(--span-3);
  }
  :host([span='4']) {
    grid-column: 1 / -1;
  }
  .tile {
    position: relative;
    block-size: 100%;
    overflow: clip;
    border: 1px solid ${color.border};
    border-radius: calc(${radius} + 2px);
    background: ${color.surface};
    color: ${color.text};
  }
`;

export const failureStyles = css`
  .failure {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    color: ${color.danger};
    overflow-wrap: anywhere;
  }
  .note {
    margin: 0;
    color: ${color.muted};
    font-size: 0.93em;
  }
  .note.partial {
    color: ${color.warning};
  }
`;
