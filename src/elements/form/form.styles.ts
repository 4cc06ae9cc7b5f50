import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

/** The grid of inputs. It has `--strato-form-columns` columns where they fit, and fewer where they do not. */
export const fieldsStyles = css`
  .fields {
    --columns: var(--strato-form-columns, 1);
    display: grid;
    grid-template-columns: repeat(
      auto-fill,
      minmax(min(100%, max(200px, 100% / var(--columns) - 24px)), 1fr)
    );
    align-items: start;
    gap: 0 24px;
    max-inline-size: var(--strato-form-width, calc(var(--columns) * 320px + 320px));
  }
  .fields.sections {
    display: block;
    max-inline-size: none;
  }
  .fields strato-field,
  .fields ::slotted(:is(strato-field, strato-reference-field, strato-reference-array-field)) {
    margin-block-end: 20px;
  }
  .fields ::slotted(:is(strato-reference-many-field, strato-reference-many-to-many-field, h2, h3, p, hr)) {
    grid-column: 1 / -1;
    margin-block: 0 20px;
  }
  .alarm {
    color: ${color.danger};
  }
`;

export const toolbarStyles = css`
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-block-start: 4px;
    padding-block-start: 16px;
    border-block-start: 1px solid ${color.border};
  }
  .toolbar .end {
    margin-inline-start: auto;
  }
`;

export const formStyles = css`
  .generated {
    --columns: var(--strato-form-columns, 2);
  }
  .summary {
    margin-block-end: 16px;
    padding: 12px 16px;
    border: 1px solid ${color.danger};
    border-radius: ${radius};
    background: ${color.dangerSoft};
    overflow-wrap: anywhere;
  }
  .draft {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-block-end: 20px;
    padding: 8px 12px;
    border: 1px solid ${color.border};
    border-radius: ${radius};
    background: ${color.accentSoft};
  }
  .draft span {
    flex: 1 1 200px;
  }
  .summary p {
    margin: 0;
  }
  .tabs,
  .steps {
    display: flex;
    gap: 4px;
    margin: 0 0 20px;
    padding: 0;
    list-style: none;
  }
  .tabs {
    overflow-x: auto;
    margin-block-start: -8px;
    box-shadow: inset 0 -1px ${color.border};
  }
  .tabs button {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 10px 12px;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: ${color.muted};
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .tabs [aria-selected='true'] {
    padding-block-end: 8px;
    border-block-end: 2px solid ${color.accent};
    color: ${color.text};
  }
  .steps li {
    flex: 1;
    min-inline-size: 0;
    padding-block-start: 8px;
    border-block-start: 4px solid ${color.border};
    color: ${color.muted};
    overflow-wrap: anywhere;
  }
  .steps .reached {
    border-color: ${color.accent};
  }
  .steps [aria-current] {
    color: ${color.text};
    font-weight: 600;
  }
  .steps small {
    display: block;
    color: ${color.muted};
    font-weight: 400;
  }
`;
