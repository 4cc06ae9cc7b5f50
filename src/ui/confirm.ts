import { html, render } from 'lit';
import { baseStyles } from './base.styles.js';
import { buttonStyles } from './button.styles.js';
import { dialogStyles } from './dialog.styles.js';

export interface ConfirmOptions {
  title: string;
  content: unknown;
  confirmLabel: string;
  cancelLabel: string;
  danger?: boolean;
}

/** Asks a question in a modal dialog, which lives under `parent` for as long as it is open. */
export function confirmDialog(parent: ParentNode, options: ConfirmOptions): Promise<boolean> {
  const holder = parent.appendChild(document.createElement('div'));
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles, buttonStyles, dialogStyles].map(({ styleSheet }) => styleSheet!);
  return new Promise((resolve) => {
    const answer = (confirmed: boolean) => () => {
      root.querySelector('dialog')!.close();
      holder.remove();
      resolve(confirmed);
    };
    render(
      html`<dialog
        aria-labelledby="title"
        aria-describedby="content"
        @close=${answer(false)}
        @click=${(event: Event) => event.stopPropagation()}
      >
        <h2 id="title">${options.title}</h2>
        <div id="content" class="muted">${options.content}</div>
        <footer>
          <button class="button" @click=${answer(false)}>${options.cancelLabel}</button>
          <button class="button primary ${options.danger ? 'danger' : ''}" @click=${answer(true)}>
            ${options.confirmLabel}
          </button>
        </footer>
      </dialog>`,
      root,
    );
    root.querySelector('dialog')!.showModal();
  });
}
