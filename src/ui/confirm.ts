import { html, nothing, render } from 'lit';
import { baseStyles } from './base.styles.js';
import { buttonStyles } from './button.styles.js';
import { dialogStyles } from './dialog.styles.js';
import { takesEscape } from './escape.js';
import { ignoreSecondClick } from './second-click.js';

export interface ConfirmOptions {
  title: string;
  content: unknown;
  /** Where `parent` is a shadow root: the slot by which its host's children replace `content`. */
  slot?: string;
  confirmLabel: string;
  cancelLabel: string;
  danger?: boolean;
}

/** Asks a question in a modal dialog, which lives under `parent` for as long as it is open. */
export function confirmDialog(parent: ParentNode, options: ConfirmOptions): Promise<boolean> {
  const holder = parent.appendChild(document.createElement('div'));
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles, buttonStyles, dialogStyles].map(({ styleSheet }) => styleSheet!);
  const { slot, content } = options;
  render(slot ? html`<slot name=${slot}>${content}</slot>` : nothing, holder);
  return new Promise((resolve) => {
    const answer = (confirmed: boolean) => (event: Event) => {
      if (event instanceof MouseEvent) ignoreSecondClick(event);
      root.querySelector('dialog')!.close();
      holder.remove();
      resolve(confirmed);
    };
    render(
      html`<dialog
        aria-labelledby="title"
        aria-describedby="content"
        @close=${answer(false)}
        @keydown=${(event: KeyboardEvent) => takesEscape(event) && answer(false)(event)}
        @click=${(event: Event) => event.stopPropagation()}
      >
        <h2 id="title">${options.title}</h2>
        <div id="content" class="muted">${slot ? html`<slot></slot>` : content}</div>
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
