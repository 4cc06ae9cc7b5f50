import { css } from 'lit';
import { color, shadow } from '../../ui/tokens.js';

/** The look of the class names that `draw-calendar.ts` gives the library. */
export const gridStyles = css`
  .cell {
    border: 1px solid ${color.border};
  }
  .cell.minor {
    border-block-start-color: transparent;
  }
  .rule {
    border-block-end: 1px solid ${color.border};
  }
  .side-rule {
    border-inline-end: 1px solid ${color.border};
  }
  .head-text {
    padding: 6px 2px;
  }
  .head {
    color: ${color.muted};
    font-size: 0.9em;
    font-weight: 500;
  }
  .head.today {
    color: ${color.accent};
  }
  .cell.other {
    background: ${color.canvas};
    color: ${color.muted};
  }
  .day-top {
    display: flex;
    padding: 3px;
  }
  .day-number {
    min-inline-size: 22px;
    padding-inline: 4px;
    border-radius: 11px;
    font-size: 0.86em;
    line-height: 22px;
    text-align: center;
  }
  .today .day-number {
    background: ${color.accent};
    color: ${color.onAccent};
    font-weight: 600;
  }
  .day-body {
    min-block-size: 78px;
  }
  .lane {
    margin-inline: 1px 6px;
  }
  .hour {
    justify-content: end;
  }
  .hour-text {
    padding: 2px 8px;
    color: ${color.muted};
    font-size: 0.8em;
  }
  .now {
    border-block-start: 2px solid ${color.danger};
  }
  .highlight {
    background: color-mix(in srgb, ${color.accent} 14%, transparent);
  }
  .event {
    --ink: ${color.accent};
    position: relative;
    color: ${color.text};
    cursor: pointer;
  }
  .event.success {
    --ink: ${color.success};
  }
  .event.warning {
    --ink: ${color.warning};
  }
  .event.danger {
    --ink: ${color.danger};
  }
  .bar,
  .block {
    border-inline-start: 3px solid var(--ink);
    border-radius: 4px;
    background: color-mix(in srgb, var(--ink) 11%, ${color.surface});
    font-size: 0.86em;
  }
  .bar {
    margin: 0 3px 2px;
  }
  .block {
    margin-block-end: 1px;
    outline: 1px solid ${color.surface};
  }
  :is(.bar, .block):is(:hover, .opened) {
    background: color-mix(in srgb, var(--ink) 16%, ${color.surface});
  }
  .mirror,
  .held {
    box-shadow: ${shadow};
  }
  .event-inner {
    flex: 1;
    min-inline-size: 0;
    overflow: hidden;
  }
  .entry {
    block-size: 100%;
  }
  .entry > * {
    display: flex;
    align-items: baseline;
    gap: 0 6px;
    inline-size: 100%;
    min-block-size: 24px;
    padding: 3px 5px;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    line-height: 18px;
    text-align: start;
    text-decoration: none;
    white-space: nowrap;
    cursor: inherit;
  }
  .entry .time {
    flex: none;
    color: ${color.muted};
    font-variant-numeric: tabular-nums;
  }
  .entry .name {
    min-inline-size: 0;
    overflow: hidden;
    font-weight: 500;
    text-overflow: ellipsis;
  }
  .entry .detail {
    color: ${color.muted};
    flex: 0 100 auto;
    min-inline-size: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .block .entry > * {
    flex-wrap: wrap;
    align-content: start;
    block-size: 100%;
  }
  .block .time {
    order: 1;
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .grip {
    position: absolute;
    z-index: 1;
  }
  .bar > .grip {
    inset-block: 0;
    inset-inline-end: -3px;
    inline-size: 9px;
    cursor: ew-resize;
  }
  .block > .grip {
    inset-block-end: -2px;
    inset-inline: 0;
    block-size: 8px;
    cursor: ns-resize;
  }
  .held > .grip {
    border-radius: 4px;
    background: var(--ink);
  }
  .more {
    min-block-size: 24px;
    padding: 2px 6px;
    color: ${color.accent};
    font-size: 0.86em;
    cursor: pointer;
  }
  .more.stacked {
    border-radius: 4px;
    background: ${color.accentSoft};
  }
  .agenda-day {
    display: flex;
    justify-content: space-between;
    padding: 6px 12px;
    border-block-end: 1px solid ${color.border};
    background: ${color.canvas};
    font-weight: 500;
  }
  .line {
    border-block-end: 1px solid ${color.border};
  }
  .line:hover {
    background: ${color.hover};
  }
  .line .entry > * {
    gap: 12px;
    padding: 9px 12px;
  }
  .line .time {
    min-inline-size: 9.5em;
  }
  .line .entry > ::before {
    content: '';
    align-self: center;
    border: 4px solid var(--ink);
    border-radius: 50%;
  }
  .nothing {
    padding: 64px 16px;
    color: ${color.muted};
    text-align: center;
  }
`;
