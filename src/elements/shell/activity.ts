import { onlineManager } from '@tanstack/query-core';
import cloudOff from 'lucide/dist/esm/icons/cloud-off.mjs';
import refresh from 'lucide/dist/esm/icons/refresh-cw.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/** @internal The header's signs of life: calls under way, being offline, and the Refresh button. */
export class StratoActivity extends ChromeElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        display: contents;
      }
      .offline {
        padding: 4px 8px;
        border-radius: ${radius};
        background: ${color.warningSoft};
        color: ${color.warning};
        white-space: nowrap;
      }
      .progress {
        position: absolute;
        inset: auto 0 -1px;
        block-size: 2px;
        background: ${color.accent};
        transform-origin: 0;
        /* The delay keeps quick calls from flickering. */
        animation: advance 8s 0.2s cubic-bezier(0, 0.9, 0.2, 1) both;
      }
      @keyframes advance {
        from {
          scale: 0 1;
        }
        to {
          scale: 0.95 1;
        }
      }
    `,
  ];

  @property({ type: Boolean }) compact = false;

  constructor() {
    super();
    new StoreController(this, () => this.scope.admin?.gateway);
    new StoreController(this, () => onlineManager);
  }

  protected render(): unknown {
    const offline = this.t('ra.notification.offline');
    const label = this.t('ra.action.refresh');
    const isOnline = onlineManager.isOnline() && navigator.onLine;
    return html`
      <span role="status">
        ${isOnline ? nothing : html`<span class="offline">${icon(cloudOff)} <span class=${this.compact ? 'visually-hidden' : ''}>${offline}</span></span>`}
      </span>
      <button
        class="button quiet square"
        title=${label}
        aria-label=${label}
        ?hidden=${this.compact}
        @click=${() => this.admin.queries.refresh()}
      >
        ${icon(refresh)}
      </button>
      <div
        class="progress"
        role="progressbar"
        aria-label=${this.t('ra.page.loading')}
        ?hidden=${!this.admin.gateway.activity}
      ></div>
    `;
  }
}

define('strato-activity', StratoActivity);
