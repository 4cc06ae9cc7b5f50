import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

export const paletteStyles = css`
  dialog {
    --dialog-width: 560px;
    margin-block-start: 12vh;
    padding: 0;
  }
  .field {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-inline: 16px;
    border-block-end: 1px solid ${color.border};
    color: ${color.muted};
  }
  input {
    flex: 1;
    min-inline-size: 0;
    block-size: 48px;
    border: 0;
    outline: none !important;
    background: none;
    color: ${color.text};
    font: inherit;
    font-size: 1.07em;
  }
  [role='listbox'] {
    max-block-size: min(400px, 60vh);
    padding: 6px;
    overflow: auto;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 10px;
    border-radius: ${radius};
    cursor: pointer;
  }
  [aria-selected='true'] {
    outline: 1px solid transparent;
    background: ${color.accentSoft};
  }
  .icon {
    color: ${color.muted};
  }
  .name {
    margin-inline-end: auto;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='status']:not(:empty) {
    padding: 16px;
    text-align: center;
  }
`;
