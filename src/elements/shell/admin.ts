import circleAlert from 'lucide/dist/esm/icons/circle-exclamation-point.mjs';
import type { QueryClient } from '@tanstack/query-core';
import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { ConnectionController, unwrap } from '../../controllers/connection-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { RoutingController } from '../../controllers/routing-controller.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import { errorText } from '../../data/errors.js';
import type { DataProvider, Identifier, Result } from '../../data/types.js';
import type { I18nProvider, Message, MessageArgs } from '../../i18n/types.js';
import { AdminState } from '../../state/admin-state.js';
import type { AuthProvider } from '../../state/auth.js';
import type { NotifyOptions } from '../../state/notifications.js';
import { localStorageBackend, type Preferences } from '../../state/preferences.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import type { NavigateOptions } from '../../state/router.js';
import { matchResource } from '../../state/routes.js';
import type { WriteParams } from '../../state/writes/effects.js';
import { mutate, type MutationOptions, type MutationResult } from '../../state/writes/mutate.js';
import type { MutationMode } from '../../state/writes/write-queue.js';
import { openModal } from '../../ui/dom.js';
import { renderState } from '../../ui/states.js';
import { color, font, fontSize } from '../../ui/tokens.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';
import './menu.js';
import './notifications.js';
import './resource.js';

/** The root of an admin: it holds the providers, draws the shell and follows the address. */
export class StratoAdmin extends StratoElement {
  static override styles = [
    viewStyles,
    css`
      :host(:not([embedded])) {
        position: fixed;
        inset: 0;
        display: flex;
        background: ${color.canvas};
        color: ${color.text};
        font: ${fontSize} / 1.45 ${font};
        color-scheme: light dark;
      }
      strato-menu {
        inline-size: 220px;
        padding: 12px;
      }
      main {
        flex: 1;
        padding: 24px;
        overflow: auto;
      }
    `,
  ];

  @property() heading?: string;
  @property() api?: string;
  @property({ attribute: 'api-format' }) apiFormat?: string;
  @property() src?: string;
  @property() openapi?: string;
  @property({ type: Boolean, reflect: true }) embedded?: boolean;
  @property() routing?: 'hash' | 'history';
  @property({ attribute: 'base-path' }) basePath?: string;
  @property() locale?: string;
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  @property({ type: Number, attribute: 'undo-delay' }) undoDelay?: number;
  @property({ attribute: 'soft-delete' }) softDelete?: 'resource' | 'in-place';
  @property({ attribute: 'store-key' }) storeKey?: string;
  @property({ attribute: false }) dataProvider?: DataProvider;
  @property({ attribute: false }) authProvider?: AuthProvider;
  @property({ attribute: false }) i18nProvider?: I18nProvider;

  /** @internal */
  readonly state = new AdminState(this);
  #revision = 0;
  readonly #children = new ChildrenController(this);
  readonly #connection = new ConnectionController(this, this.state, () => {
    const { api, apiFormat, src, openapi, softDelete, storeKey, dataProvider: provider } = this;
    const resources = () => this.state.resources.all.map(({ name }) => name);
    return { api, apiFormat, src, openapi, softDelete, storeKey, provider, resources };
  });

  constructor() {
    super();
    const { state } = this;
    state.writes.isHeld = () => openModal() !== null;
    for (const store of [state.i18n, state.resources, state.auth]) {
      store.subscribe(() => {
        this.#revision++;
        this.requestUpdate();
      });
    }
    new RoutingController(this, state, () => ({
      mode: this.routing ?? (this.embedded ? 'memory' : 'hash'),
      basePath: this.basePath,
      isPage: (address) => state.resources.all.some(({ name }) => matchResource(name, address)),
      onPage: () => {},
    }));
    new EffectController(
      this,
      () => [this.i18nProvider, this.locale],
      () => state.i18n.use(unwrap(this.i18nProvider), this.locale),
    );
    new EffectController(
      this,
      () => [this.authProvider],
      () => void state.auth.use(unwrap(this.authProvider)),
    );
    new EffectController(
      this,
      () => [this.storeKey],
      () => {
        state.preferences.use(localStorageBackend(this.storeKey));
        return state.preferences.watch();
      },
    );
    new ScopeProvider(this, () => this.scope);
  }

  get preferences(): Preferences {
    return this.state.preferences;
  }

  get queryClient(): QueryClient {
    return this.state.queries.client;
  }

  protected override get scope(): Scope {
    const { state: admin, mutationMode } = this;
    const cleared = {
      resource: undefined,
      route: undefined,
      record: undefined,
      list: undefined,
      form: undefined,
    };
    return { ...cleared, admin, revision: this.#revision, mutationMode, dormant: !admin.auth.admitted };
  }

  protected override get isLive(): boolean {
    return true;
  }

  notify(message: string, options?: NotifyOptions): () => void {
    return this.state.notify(message, options);
  }

  navigate(to: string, options?: NavigateOptions): boolean {
    return this.state.router.navigate(to, options);
  }

  refresh(resource?: string, ids?: readonly Identifier[]): Promise<void> {
    return this.state.queries.refresh(resource, ids);
  }

  override t(message: Message, args?: MessageArgs): string {
    return this.state.t(message, args);
  }

  setLocale(locale: string): Promise<void> {
    return this.state.i18n.setLocale(locale);
  }

  query<Reply = Result>(
    method: string,
    resource: string,
    params?: object,
    options?: QueryOptions,
  ): Promise<Reply> {
    const { queries } = this.state;
    return queries.client.fetchQuery(
      queries.describe({ method, resource, params, options }),
    ) as Promise<Reply>;
  }

  mutate(
    method: string,
    resource: string,
    params: WriteParams,
    options?: MutationOptions,
  ): Promise<MutationResult> {
    return mutate(this.state, { ...options, operations: [{ method, resource, params }] });
  }

  protected override willUpdate(): void {
    const { heading, embedded, softDelete, storeKey, state } = this;
    state.settings = { heading, embedded, softDelete, storeKey };
    state.writes.undoDelay = this.undoDelay ?? 5000;
  }

  protected override updated(): void {
    const { router, resources } = this.state;
    const home = resources.all.map(({ name }) => this.state.linkTo(name, ['list'])).find(Boolean);
    if (router.location.path === '/' && home) router.navigate(home, { replace: true });
  }

  protected render(): unknown {
    const { error } = this.#connection;
    const generated = this.#children.hasContent ? [] : this.state.described;
    const content = error
      ? renderState({
          icon: circleAlert,
          kind: 'alert',
          title: this.t('ra.page.error'),
          text: errorText(error),
        })
      : html`<slot></slot>${repeat(
            generated,
            ({ name }) => name,
            ({ name }) => html`<strato-resource .name=${name}></strato-resource>`,
          )}`;
    return html`
      ${
        this.embedded
          ? content
          : html`<strato-menu></strato-menu>
              <main>${content}</main>`
      }
      <strato-notifications></strato-notifications>
    `;
  }
}

define('strato-admin', StratoAdmin);

declare global {
  interface HTMLElementTagNameMap {
    'strato-admin': StratoAdmin;
  }
}
