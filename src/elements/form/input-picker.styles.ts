import { css } from 'lit';
import { color, radius, shadow } from '../../ui/tokens.js';

export const pickerStyles = css`
  .combobox {
    display: flex;
    align-items: center;
    gap: 2px 4px;
    padding-block: 2px;
    padding-inline: 10px 6px;
    cursor: text;
  }
  .combobox:has(.chips) {
    flex-wrap: wrap;
  }
  .combobox:has(.chip) {
    padding-inline-start: 3px;
  }
  .combobox input {
    flex: 1 1 40px;
    inline-size: 0;
    block-size: 24px;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  .combobox input::placeholder {
    color: ${color.muted};
  }
  .chips {
    display: contents;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    max-inline-size: 100%;
    min-block-size: 24px;
    padding: 0;
    padding-inline-start: 6px;
    border: 0;
    border-radius: ${radius};
    background: ${color.accentSoft};
    color: ${color.text};
    font: inherit;
  }
  .chip > bdi {
    overflow: hidden;
    padding-inline: 2px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chip.more,
  .chip:has(> bdi:only-child) {
    padding-inline: 6px;
  }
  .popup {
    inset: auto;
    margin: 0;
    padding: 0;
    border: 1px solid ${color.border};
    border-radius: ${radius};
    background: ${color.surface};
    box-shadow: ${shadow};
    color: ${color.text};
  }
  .popup:popover-open {
    display: flex;
    flex-direction: column;
  }
  #listbox {
    overflow: auto;
    padding: 4px;
    overscroll-behavior: contain;
  }
  .popup [role='option'],
  .popup [role='status']:not(:empty) {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 6px 8px;
    border-radius: ${radius};
    overflow-wrap: anywhere;
    cursor: default;
  }
  [role='option']:hover {
    background: ${color.hover};
  }
  [role='option'].active {
    outline: 2px solid transparent;
    background: ${color.accentSoft};
  }
  [role='option'].action {
    color: ${color.accent};
  }
  [role='option'][aria-disabled] {
    color: ${color.muted};
  }
`;
