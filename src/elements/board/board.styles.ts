import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

export const boardStyles = css`
  .board {
    display: grid;
    grid-auto-columns: minmax(min(var(--strato-board-column-width, 224px), 80cqi), 1fr);
    grid-auto-flow: column;
    gap: 12px;
    padding: 12px;
    overflow-x: auto;
  }
  section {
    display: flex;
    flex-direction: column;
    min-block-size: 160px;
    max-block-size: var(--strato-board-height, max(320px, 100dvh - 236px));
    border-radius: calc(${radius} + 2px);
    background: ${color.canvas};
  }
  .head {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 10px 12px 4px;
    font-variant-numeric: tabular-nums;
  }
  .name {
    min-inline-size: 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .sum {
    margin-inline-start: auto;
  }
  [data-tone]::before {
    content: '';
    display: inline-block;
    inline-size: 8px;
    block-size: 8px;
    margin-inline-end: 6px;
    border-radius: 50%;
    background: ${color.accent};
  }
  [data-tone='success']::before {
    background: ${color.success};
  }
  [data-tone='warning']::before {
    background: oklch(from ${color.warning} 0.76 0.15 h);
  }
  [data-tone='danger']::before {
    background: ${color.danger};
  }
  .cards {
    position: relative;
    flex: 1;
    padding: 2px 8px 8px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  /* The gap is inside the item, so that a drop has no dead places and its line is not clipped. */
  li {
    padding-block: 3px;
    content-visibility: auto;
    contain-intrinsic-block-size: auto 84px;
  }
  li:focus-within {
    content-visibility: visible;
  }
  [part='card'] {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 6px 10px 10px;
    overflow: clip;
    border: 1px solid ${color.border};
    border-radius: ${radius};
    background: ${color.surface};
  }
  [part='card']:hover {
    border-color: ${color.controlBorder};
  }
  [part='card'].opened {
    border-color: ${color.accent};
  }
  .toned::before {
    inset-inline-start: 0;
  }
  .top,
  .values {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px 8px;
  }
  .top > span {
    min-inline-size: 0;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .top .grip {
    margin-inline-end: -6px;
  }
  .values {
    flex-wrap: wrap;
    color: ${color.muted};
    font-size: 0.93em;
  }
  .values > span {
    position: relative;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }
  .more {
    inline-size: 100%;
    margin-block-start: 4px;
  }
  li[data-drop='before'] {
    box-shadow: inset 0 2px ${color.accent};
  }
  li[data-drop='after'] {
    box-shadow: inset 0 -2px ${color.accent};
  }
  section[data-drop] {
    outline: 2px solid ${color.accent};
    outline-offset: -2px;
  }
`;
