import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { messageId, normalizeMessage } from '../../i18n/message-id.js';
import type { MessageArgs } from '../../i18n/types.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

/**
 * The author's own text, translated. Its content is the source text or a key. Arguments come from `values`,
 * the record in scope and the page's parameters.
 */
export class StratoMessage extends ChromeElement {
  static override styles = css`
    :host {
      display: inline;
    }
  `;

  /** A key to look the text up by, in place of the text itself. */
  @property({ attribute: 'message-id' }) messageId?: string;
  /** Tells apart two messages with the same text, such as "Open" the verb and the adjective. */
  @property() context?: string;
  /** A note for translators, which `strato-extract` puts in the catalogue. */
  @property() comment?: string;
  /** The message's arguments. */
  @property({ type: Object }) values?: MessageArgs;

  constructor() {
    super();
    new EffectController(
      this,
      () => [],
      () => {
        const observer = new MutationObserver(() => this.requestUpdate());
        observer.observe(this, { childList: true, characterData: true, subtree: true });
        return () => observer.disconnect();
      },
    );
  }

  protected override get isLive(): boolean {
    return !this.isDormant;
  }

  protected render(): unknown {
    const source = normalizeMessage(this.textContent ?? '');
    const key = this.messageId ?? (this.context ? messageId(source, this.context) : source);
    return this.t(key, { ...this.scope.params, ...this.scope.record, ...this.values, _: source || key });
  }
}

define('strato-message', StratoMessage);

declare global {
  interface HTMLElementTagNameMap {
    'strato-message': StratoMessage;
  }
}
