import { css, html, nothing, render } from 'lit';
import { baseStyles } from './base.styles.js';
import { buttonStyles } from './button.styles.js';
import { dialogStyles } from './dialog.styles.js';
import { takesEscape } from './escape.js';
import { color } from './tokens.js';

export const progressStyles = css`
  progress {
    inline-size: 100%;
    accent-color: ${color.accent};
  }
`;

export interface Progress {
  /** Aborted when the user cancels. */
  signal: AbortSignal;
  /** `share` runs from 0 to 1. Without it the bar only shows activity. */
  update(text: string, share?: number): void;
  cancel(): void;
  close(): void;
}

/** Work that ends sooner shows no dialog at all. */
const DELAY = 250;

/** A modal progress bar with a Cancel button. It lives under `parent` until it is closed. */
export function showProgress(parent: ParentNode, labels: { title: string; cancelLabel: string }): Progress {
  const holder = parent.appendChild(document.createElement('div'));
  holder.style.display = 'contents';
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles, buttonStyles, dialogStyles, progressStyles].map(
    ({ styleSheet }) => styleSheet!,
  );
  const controller = new AbortController();
  const timer = setTimeout(() => (holder.isConnected ? dialog.showModal() : cancel()), DELAY);
  const close = () => {
    clearTimeout(timer);
    dialog.close();
    holder.remove();
  };
  const cancel = () => {
    controller.abort();
    close();
  };
  const update = (text: string, share?: number) =>
    void render(
      html`<dialog
        aria-labelledby="title"
        @cancel=${cancel}
        @keydown=${(event: KeyboardEvent) => takesEscape(event) && cancel()}
      >
        <h2 id="title">${labels.title}</h2>
        <progress aria-labelledby="title" value=${share ?? nothing}></progress>
        <div class="muted" role="status">${text}</div>
        <footer><button class="button" @click=${cancel}>${labels.cancelLabel}</button></footer>
      </dialog>`,
      root,
    );
  update('');
  const dialog = root.querySelector('dialog')!;
  return { signal: controller.signal, update, cancel, close };
}
