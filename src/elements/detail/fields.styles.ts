import { css } from 'lit';

/** The grid of a show view, a tab and a section. */
export const fieldGridStyles = css`
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 220px), 1fr));
    gap: 20px 32px;
  }
  slot:not([name])::slotted(
      :not(strato-field, strato-reference-field, strato-reference-array-field, strato-reference-one-field)
    ) {
    grid-column: 1 / -1;
  }
`;
