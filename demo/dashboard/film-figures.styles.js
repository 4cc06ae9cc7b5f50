import { css } from 'lit';

export const styles = css`
  :host {
    --accent: var(--strato-accent, light-dark(#3b55d9, #93a5ff));
    --border: var(--strato-border, light-dark(#e3e5ea, #2a2d34));
    --muted: var(--strato-text-muted, light-dark(#5c6370, #9fa5b2));
    display: grid;
    gap: 16px;
    margin-block-end: 24px;
    font-variant-numeric: tabular-nums;
  }
  .card {
    min-inline-size: 0;
    padding: 16px;
    border: 1px solid var(--border);
    border-radius: calc(var(--strato-radius, 6px) + 2px);
    background: var(--strato-surface, light-dark(#fff, #17191d));
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    gap: 16px;
    margin: 0;
  }
  dt,
  span {
    color: var(--muted);
  }
  dd {
    margin: 2px 0 0;
    font-size: 1.7em;
    font-weight: 600;
  }
  h2 {
    margin: 0 0 20px;
    font-size: 1em;
    font-weight: 600;
  }
  .charts {
    display: flex;
    flex-wrap: wrap;
    gap: 16px;
  }
  .charts .card {
    flex: 1 1 280px;
  }
  .charts .wide {
    flex: 2 1 480px;
  }
  .bar {
    border-radius: 2px;
    background: var(--accent);
    forced-color-adjust: none;
  }
  .columns {
    display: flex;
    gap: 0.6%;
    block-size: 180px;
    margin-block-end: 20px;
    padding-inline-end: 8px;
    font-size: 0.86em;
  }
  .scale {
    display: grid;
    align-content: space-between;
    margin-block: -0.7em;
    padding-inline-end: 8px;
    text-align: end;
    white-space: nowrap;
  }
  .column {
    position: relative;
    display: grid;
    flex: 1;
    align-items: end;
  }
  .column:hover .bar {
    opacity: 0.7;
  }
  .column span {
    position: absolute;
    inset: calc(100% + 4px) auto auto 50%;
    translate: -50%;
  }
  .rows {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 9px 12px;
  }
  .rows .bar {
    block-size: 10px;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
`;
