import { css } from 'lit';
import { color, radius, shadow } from './tokens.js';

/** A native `<dialog>` with an `h2` and a `footer` of buttons. */
export const dialogStyles = css`
  dialog {
    inline-size: min(var(--dialog-width, 440px), 100vw - 32px);
    padding: 24px;
    border: 1px solid ${color.border};
    border-radius: calc(${radius} + 6px);
    background: ${color.surface};
    box-shadow: ${shadow};
    color: ${color.text};
    font-weight: 400;
    text-align: start;
    white-space: normal;
    cursor: auto;
  }
  dialog::backdrop {
    background: #0007;
  }
  dialog h2 {
    margin: 0 0 8px;
    font-size: 1.15em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  dialog footer {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    margin-block-start: 24px;
  }
`;
