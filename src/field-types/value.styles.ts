import { css } from 'lit';
import { color, radius } from '../ui/tokens.js';
import { withStyles } from '../ui/with-styles.js';

const valueStyles = css`
  .value-list {
    display: inline-flex;
    gap: 4px;
    vertical-align: middle;
  }
  .value-list.detail {
    flex-wrap: wrap;
  }
  .value-badge,
  .value-status {
    --ink: ${color.muted};
    white-space: nowrap;
  }
  .value-badge {
    padding: 1px 8px;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--ink) 10%, ${color.surface});
    color: var(--ink);
    font-size: 0.93em;
    font-weight: 500;
  }
  .value-status::before {
    content: '';
    display: inline-block;
    margin-inline-end: 6px;
    border: 4px solid var(--ink);
    border-radius: 50%;
  }
  [data-tone='info'] {
    --ink: ${color.accent};
  }
  [data-tone='success'] {
    --ink: ${color.success};
  }
  [data-tone='warning'] {
    --ink: ${color.warning};
  }
  [data-tone='danger'] {
    --ink: ${color.danger};
  }
  .value-code {
    margin: 0;
    font:
      0.9em/1.5 ui-monospace,
      monospace;
  }
  pre.value-code {
    white-space: pre-wrap;
  }
  .value-image {
    max-inline-size: 100%;
    max-block-size: 28px;
    border-radius: ${radius};
  }
  .detail > .value-image {
    max-block-size: 160px;
  }
  .value-rows {
    border-collapse: collapse;
  }
  .value-rows :is(th, td) {
    padding-block: 4px;
    padding-inline: 0 24px;
    border-block-end: 1px solid ${color.border};
    font-weight: 400;
    text-align: start;
  }
  .value-prose :is(p, ul, ol, h1, h2, h3, blockquote, pre) {
    margin-block: 0 0.5em;
  }
  .value-prose :is(h1, h2, h3) {
    font-size: 1.15em;
  }
  .value-prose blockquote {
    margin-inline: 0;
    padding-inline-start: 12px;
    border-inline-start: 3px solid ${color.border};
  }
  .value-prose a {
    text-decoration: underline;
  }
  .value-prose > :last-child,
  .value-prose :is(li, td, th) > p:last-child {
    margin-block-end: 0;
  }
  .value-prose :is(ul, ol) {
    padding-inline-start: 24px;
  }
  .value-prose pre {
    white-space: pre-wrap;
  }
  .value-prose table {
    margin-block-end: 0.5em;
    border-collapse: collapse;
  }
  .value-prose :is(td, th) {
    min-inline-size: 3em;
    padding: 4px 8px;
    border: 1px solid ${color.border};
    text-align: start;
  }
  .value-prose img {
    max-inline-size: 100%;
  }
`;

/** Put it on the outermost element of a display that uses these classes. */
export const styled = (): unknown => withStyles(valueStyles);
