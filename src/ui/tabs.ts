/** A row of tabs, as the ARIA pattern has it. */
import { css, html } from 'lit';
import { color } from './tokens.js';

export const tabStyles = css`
  [role='tablist'] {
    display: flex;
    gap: 20px;
    overflow-x: auto;
    box-shadow: inset 0 -1px ${color.border};
    scrollbar-width: thin;
  }
  [role='tab'] {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    min-block-size: 40px;
    padding: 2px 2px 0;
    border: 0;
    border-block-end: 2px solid transparent;
    background: none;
    color: ${color.muted};
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    outline-offset: -2px;
  }
  [role='tab']:is(:hover, [aria-selected='true']) {
    color: ${color.text};
  }
  [role='tab'][aria-selected='true'] {
    border-color: ${color.accent};
  }
  @media (forced-colors: active) {
    [role='tab']:not([aria-selected='true']) {
      border-color: Canvas;
    }
  }
`;

export function renderTabs(
  label: string | undefined,
  tabs: readonly unknown[],
  current: number,
  choose: (index: number) => void,
): unknown {
  const onKey = (event: KeyboardEvent) => {
    const list = event.currentTarget as HTMLElement;
    const forward = list.matches(':dir(rtl)') ? -1 : 1;
    const from = [...list.children].indexOf(event.target as Element);
    const to = { ArrowRight: from + forward, ArrowLeft: from - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    (list.children[index] as HTMLElement).focus();
    choose(index);
  };
  return html`<div role="tablist" part="tabs" aria-label=${label ?? ''} @keydown=${onKey}>
    ${tabs.map(
      (content, index) =>
        html`<button
          type="button"
          role="tab"
          part="tab"
          aria-selected=${index === current}
          tabindex=${index === Math.max(current, 0) ? 0 : -1}
          @click=${() => choose(index)}
        >
          ${content}
        </button>`,
    )}
  </div>`;
}
