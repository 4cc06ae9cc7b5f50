import { css } from 'lit';
import { color, font, fontSize, radius, shadow } from '../../ui/tokens.js';

export const shellStyles = css`
  :host(:state(shell)) {
    block-size: 100dvh;
    background: ${color.canvas};
    color: ${color.text};
    font: ${fontSize} / 1.45 ${font};
    color-scheme: light dark;
  }
  :host(:state(light)) {
    color-scheme: light;
  }
  :host(:state(dark)) {
    color-scheme: dark;
  }
  .shell {
    position: relative;
    display: flex;
    block-size: 100%;
  }
  .column {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
  }
  .sidebar {
    flex: none;
    inline-size: var(--strato-sidebar-width, 224px);
    padding: 0 12px 12px;
    border: 0;
    border-inline-end: 1px solid ${color.border};
    overflow-y: auto;
    background: ${color.surface};
    color: inherit;
  }
  dialog.sidebar {
    inline-size: 272px;
    block-size: 100%;
    max-block-size: none;
    margin: 0;
    margin-inline-end: auto;
    box-shadow: ${shadow};
  }
  dialog::backdrop {
    background: #0007;
  }
  .brand,
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    block-size: 52px;
  }
  .brand {
    gap: 10px;
    margin-block-end: 4px;
    padding-inline-start: 6px;
    font-weight: 600;
  }
  .brand-name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 24px;
    block-size: 24px;
    border-radius: ${radius};
    background: ${color.accent};
    color: ${color.onAccent};
  }
  header {
    position: relative;
    padding: 0 12px;
    border-block-end: 1px solid ${color.border};
    background: ${color.surface};
  }
  .trail {
    flex: 1;
    min-inline-size: 0;
    margin-inline: 4px;
  }
  .jump {
    color: ${color.muted};
    font-weight: 400;
  }
  kbd {
    margin-inline-start: 16px;
    font: inherit;
    font-size: 0.86em;
  }
  kbd::after {
    content: attr(data-keys);
  }
  @media (max-width: 1000px) {
    kbd {
      display: none;
    }
  }
  main {
    position: relative;
    flex: 1;
    min-block-size: 0;
    --strato-sticky-top: calc(-1 * clamp(12px, 2vw, 24px));
    padding: clamp(12px, 2vw, 24px);
    overflow: auto;
    scroll-padding-block: 48px 72px;
    outline: none !important;
  }
  .bare main {
    --strato-sticky-top: 0;
    padding: 0;
  }
  .skip {
    position: absolute;
    z-index: 9;
    inset: 8px auto auto 8px;
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .footer {
    padding: 8px clamp(12px, 2vw, 24px);
    border-block-start: 1px solid ${color.border};
    color: ${color.muted};
    font-size: 0.86em;
  }
`;

/** The one rule that the page itself gets, when an admin with a shell is all that it shows. */
export const pageStyles = css`
  :where(body:has(> strato-admin:state(shell))) {
    margin: 0;
  }
`;
