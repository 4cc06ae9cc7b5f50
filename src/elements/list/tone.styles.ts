import { css } from 'lit';
import { color } from '../../ui/tokens.js';

/** The stripe of a row or a card that has a tone. */
export const toneStyles = css`
  .toned::before {
    content: '';
    position: absolute;
    inset-block: 0;
    border-inline-start: 3px solid ${color.accent};
  }
  .success::before {
    border-color: ${color.success};
  }
  .warning::before {
    border-color: oklch(from ${color.warning} 0.76 0.15 h);
  }
  .danger::before {
    border-color: ${color.danger};
  }
`;
