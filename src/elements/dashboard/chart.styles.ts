import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

export const chartStyles = css`
  :host {
    min-inline-size: 0;
  }
  .chart {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 24px;
  }
  .plot {
    position: relative;
    display: grid;
    flex: 1 1 160px;
    place-items: center;
    min-inline-size: 0;
    block-size: var(--strato-chart-height, 240px);
    color: ${color.muted};
  }
  canvas {
    position: absolute;
    inset: 0;
    forced-color-adjust: none;
  }
  .plot .skeleton {
    inline-size: 100%;
    block-size: 100%;
    opacity: 0.5;
  }
  .legend {
    flex: 1 1 160px;
  }
  .numbers:not(:focus-within) {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  /* The table is how a keyboard gets to the lists, so it shows while it has the focus. */
  .numbers:focus-within {
    position: absolute;
    inset: 0;
    padding: 4px;
    overflow: auto;
    background: ${color.surface};
  }
  table {
    inline-size: 100%;
    border-collapse: collapse;
    font: inherit;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 4px;
    font-weight: 400;
    text-align: start;
    overflow-wrap: anywhere;
  }
  td {
    font-weight: 500;
    text-align: end;
    white-space: nowrap;
  }
  th a {
    color: inherit;
  }
  .swatch {
    display: inline-block;
    inline-size: 10px;
    block-size: 10px;
    margin-inline-end: 8px;
    border-radius: calc(${radius} / 2);
    background: currentColor;
    forced-color-adjust: none;
  }
  /* A canvas cannot read tokens, so it takes the computed colours of these. */
  [data-color='line'],
  [data-color='info'] {
    color: ${color.accent};
  }
  [data-color='fill'] {
    color: color-mix(in srgb, ${color.accent} 14%, transparent);
  }
  [data-color='success'] {
    color: oklch(from ${color.success} 0.66 c h);
  }
  [data-color='warning'] {
    color: oklch(from ${color.warning} 0.76 0.15 h);
  }
  [data-color='danger'] {
    color: oklch(from ${color.danger} 0.62 c h);
  }
  [data-color='neutral'] {
    color: ${color.controlBorder};
  }
  [data-color='text'] {
    color: ${color.text};
  }
  [data-color='muted'] {
    color: ${color.muted};
  }
  [data-color='border'] {
    color: ${color.border};
  }
  [data-color='surface'] {
    color: ${color.surface};
  }
  [data-color='series'] {
    color: oklch(from ${color.accent} var(--lightness) min(c, 0.14) calc(h + var(--turn)));
  }
`;
