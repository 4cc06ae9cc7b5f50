import circleAlert from 'lucide/dist/esm/icons/circle-exclamation-point.mjs';
import circleCheck from 'lucide/dist/esm/icons/circle-check.mjs';
import info from 'lucide/dist/esm/icons/info.mjs';
import x from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing } from 'lit';
import { StoreController } from '../../controllers/store-controller.js';
import type { Notification } from '../../state/notifications.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { color, radius, shadow } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

const ICONS = { info, success: circleCheck, warning: circleAlert, error: circleAlert };

/** @internal The admin's notifications, in the top layer so that no container clips them. */
export class StratoNotifications extends ChromeElement {
  static override styles = [
    buttonStyles,
    css`
      .stack {
        inset: auto 0 0;
        inline-size: min(440px, 100vw);
        max-block-size: 70vh;
        margin: 0 auto;
        padding: 0 16px;
        border: 0;
        overflow: visible;
        background: none;
        color: ${color.text};
        pointer-events: none;
      }
      .toast {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 4px;
        margin-block-end: 8px;
        padding: 6px;
        border: 1px solid ${color.border};
        border-radius: calc(${radius} + 2px);
        background: ${color.surface};
        box-shadow: ${shadow};
        pointer-events: auto;
      }
      .toast > .icon {
        align-self: start;
        margin: 8px 4px 8px 8px;
        color: ${color.muted};
      }
      .success > .icon {
        color: ${color.success};
      }
      .warning > .icon {
        color: ${color.warning};
      }
      .error > .icon {
        color: ${color.danger};
      }
      .text {
        flex: 1 1 160px;
        max-block-size: 30vh;
        padding-block: 5px;
        overflow: auto;
        overflow-wrap: anywhere;
      }
      .detail {
        white-space: pre-line;
      }
      .buttons {
        display: flex;
        flex-wrap: wrap;
        margin-inline-start: auto;
      }
      .button.action {
        color: ${color.accent};
      }
    `,
  ];

  readonly #notifications = new StoreController(this, () => this.scope.admin?.notifications);

  /** A message that appears under a parked pointer is not being pointed at, nor is one that a finger has touched. */
  #pointedAt?: Element;

  #onPointerMove({ pointerType, currentTarget }: PointerEvent): void {
    if (pointerType !== 'touch') this.#pointedAt = currentTarget as Element;
  }

  protected override updated(): void {
    const stack = this.renderRoot.querySelector<HTMLElement>('.stack');
    if (stack)
      this.admin.notifications.isAttended = () =>
        stack.matches(':focus-within') || this.#pointedAt?.matches(':hover') === true;
    // It stays open while empty, because a live region must exist before its text arrives.
    const open = () => stack?.isConnected && !stack.matches(':popover-open') && stack.showPopover();
    // Opening forces a layout, so while there is nothing to show it waits for the frame's own.
    if (stack?.childElementCount) open();
    else requestAnimationFrame(open);
  }

  #renderItem(item: Notification): unknown {
    const { type = 'info', message, messageArgs, verbatim, detail, actions, onClose } = item;
    const then = (run?: () => void) => (event: MouseEvent) => {
      // By the second half of a double click, another message may have moved here.
      if (event.detail > 1) return;
      this.admin.notifications.dismiss(item);
      run?.();
    };
    return html`<div
      class="toast ${type}"
      part="notification"
      role=${type === 'error' ? 'alert' : 'status'}
      @pointermove=${this.#onPointerMove}
    >
      ${icon(ICONS[type])}
      <div class="text">
        <bdi>${verbatim ? message : this.t(message, messageArgs)}</bdi>
        ${detail ? html`<div class="detail muted" dir="auto">${detail}</div>` : nothing}
      </div>
      <div class="buttons">
        ${actions?.map(({ label, keys, run }) => html`<button class="button quiet action" aria-keyshortcuts=${keys ?? nothing} @click=${then(run)}>${this.t(label)}</button>`)}
        <button class="button quiet square" aria-label=${this.t('ra.action.close')} @click=${then(onClose)}>
          ${icon(x)}
        </button>
      </div>
    </div>`;
  }

  protected render(): unknown {
    const items = this.#notifications.value?.items ?? [];
    return html`<div class="stack" popover="manual" aria-live="polite">
      ${repeat(
        items,
        (item) => item,
        (item) => this.#renderItem(item),
      )}
    </div>`;
  }
}

define('strato-notifications', StratoNotifications);
