import lock from 'lucide/dist/esm/icons/lock.mjs';
import { css, html, nothing } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import { errorText } from '../../data/contract/errors.js';
import { sameId } from '../../data/contract/types.js';
import type { LockMethods } from '../../data/live/types.js';
import type { StratoEvent } from '../../state/events.js';
import { RecordLock } from '../../state/live/record-lock.js';
import { newKey } from '../../state/unsaved/items.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/** Who holds a lock where nobody is signed in. */
let visitor: string | undefined;
/** The last release. A record that is opened again straight away must not lose its new lock to it. */
let releasing: Promise<unknown> | undefined;

/** @internal What `<strato-edit lock>` draws above its form. While someone else has the lock, it stops writes. */
export class StratoEditLock extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      .notice {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 8px;
        margin-block-end: 16px;
        padding: 8px 12px;
        border-radius: ${radius};
        background: ${color.warningSoft};
      }
      .notice > .icon {
        color: ${color.warning};
      }
      span {
        flex: 1 1 200px;
        overflow-wrap: anywhere;
      }
    `,
  ];

  #lock?: RecordLock;
  /** Counts the returns from the browser's cache of pages, after each of which the lock is taken again. */
  #visits = 0;

  constructor() {
    super();
    new EffectController(
      this,
      () => {
        const { admin, resource, record } = this.scope;
        return [
          this.isLive,
          admin?.gateway.provider,
          admin?.auth.identity?.id,
          resource,
          record?.id,
          this.#visits,
        ];
      },
      () => this.#start(),
    );
  }

  #start(): (() => void) | undefined {
    const { admin, resource = '', record } = this.scope;
    const provider = admin?.gateway.provider;
    if (!this.isLive || !provider || !record) return undefined;
    if (!('getLock' in provider))
      return void this.warn(
        'lock needs a data provider with "lock", "unlock" and "getLock". Add locks to <strato-admin>.',
      );
    const { id: identity = (visitor ??= newKey()), fullName: name } = admin.auth.identity ?? {};
    const params = { id: record.id, identity, name };
    const held = (this.#lock = new RecordLock(
      provider as unknown as LockMethods,
      resource,
      params,
      releasing,
    ));
    const unsubscribe = held.subscribe(() => this.requestUpdate());
    const listening = new AbortController();
    const guard = (event: Event) => {
      const { detail } = event as StratoEvent<'strato-before-delete'>;
      if (!held.other || detail.resource !== resource || !sameId(detail.id, record.id)) return;
      event.preventDefault();
      this.renderRoot.querySelector<HTMLElement>('.notice')?.focus();
    };
    const { host } = this.getRootNode() as ShadowRoot;
    for (const type of ['strato-before-save', 'strato-before-delete'])
      host.addEventListener(type, guard, listening);
    addEventListener('pagehide', () => void held.stop(), listening);
    addEventListener(
      'pageshow',
      ({ persisted }) => persisted && (this.#visits++, this.requestUpdate()),
      listening,
    );
    return () => {
      listening.abort();
      unsubscribe();
      releasing = held.stop();
      this.#lock = undefined;
    };
  }

  protected render(): unknown {
    const { other, error } = this.#lock ?? {};
    const text = other
      ? this.t('strato.lock.held', { name: other.name || this.t('strato.lock.someone') })
      : error && `${this.t('strato.lock.failed')} ${errorText(error)}`;
    const takeOver = html`<button class="button" @click=${() => this.#lock?.takeOver()}>
      ${this.t('strato.lock.take_over')}
    </button>`;
    return html`<div role="status">
      ${text ? html`<div class="notice" part="lock" tabindex="-1">${icon(lock)}<span>${text}</span>${other ? takeOver : nothing}</div>` : nothing}
    </div>`;
  }
}

define('strato-edit-lock', StratoEditLock);

declare global {
  interface HTMLElementTagNameMap {
    'strato-edit-lock': StratoEditLock;
  }
}
