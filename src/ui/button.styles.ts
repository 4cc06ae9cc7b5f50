import { css } from 'lit';
import { color, controlHeight, radius } from './tokens.js';

/** `.button`, with `.primary`, `.quiet`, `.danger` and `.square`. It suits links as well. */
export const buttonStyles = css`
  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-block-size: ${controlHeight};
    padding: 0 12px;
    border: 1px solid ${color.border};
    border-radius: ${radius};
    background: ${color.surface};
    color: ${color.text};
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .button:hover {
    background: ${color.hover};
    text-decoration: none;
  }
  .button.square {
    min-inline-size: ${controlHeight};
    padding: 0 4px;
  }
  .button.quiet {
    border-color: transparent;
  }
  .button.quiet:not(:hover) {
    background: none;
  }
  .button.danger {
    color: ${color.danger};
  }
  .button.primary {
    border-color: transparent;
    background: ${color.accent};
    color: ${color.onAccent};
  }
  .button.primary.danger {
    background: ${color.danger};
  }
  .button.primary:hover:not(:disabled) {
    filter: brightness(1.1);
  }
  .button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.45;
    cursor: default;
  }
`;
