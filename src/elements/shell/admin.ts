import type { QueryClient } from '@tanstack/query-core';
import { html, nothing, ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { ConnectionController, unwrap } from '../../controllers/connection-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { LanguageController } from '../../controllers/language-controller.js';
import { RoutingController } from '../../controllers/routing-controller.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import type { DataProvider, Identifier, Result, Values } from '../../data/types.js';
import type { I18nProvider, Message, MessageArgs } from '../../i18n/types.js';
import { AdminState, type Theme } from '../../state/admin-state.js';
import type { AuthProvider, Identity } from '../../state/auth.js';
import type { NotifyOptions } from '../../state/notifications.js';
import { localStorageBackend, type PreferenceBackend, type Preferences } from '../../state/preferences.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { runQuery } from '../../state/queries/run-query.js';
import type { NavigateOptions } from '../../state/router.js';
import type { ConflictMode, WriteParams } from '../../state/writes/effects.js';
import type { MutationOptions, MutationResult } from '../../state/writes/mutate.js';
import type { MutationMode } from '../../state/writes/write-queue.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';
import { renderGenerated } from './generated.js';
import { manageLifetime } from './lifetime.js';
import './notifications.js';
import { chooseScreen, type Verdict } from './screen.js';
import { Shell } from './shell.js';
import { shellStyles } from './shell.styles.js';
import { AdminSlots } from './slots.js';
import { renderSourceError, renderStatusPage, titleKeyOf } from './status-page.js';

/**
 * The root of an admin. It holds the providers, the cache and the write queue for everything inside it, and
 * unless it is `embedded` it draws the shell and follows the address.
 *
 * @slot - Resources and pages; in an embedded admin, any markup.
 * @slot logo - Replaces the mark beside the heading.
 * @slot menu - Replaces the menu. A `<strato-menu>` child goes here by itself.
 * @slot breadcrumb - Replaces the breadcrumb. A `<strato-breadcrumb>` child goes here by itself.
 * @slot header-actions - Replaces the theme toggle at the end of the header.
 * @slot footer - A line under the content.
 * @slot login - Replaces the login page. A `<strato-login>` child goes here by itself.
 * @csspart sidebar - The column, or the drawer, that holds the menu.
 * @csspart brand - The logo and the heading.
 * @csspart header - The bar above the content.
 * @csspart main - The content.
 * @csspart footer - The line under the content.
 * @csspart notification - One notification.
 * @csspart state - The not-found, access-denied or error message.
 * @cssprop [--strato-sidebar-width=224px] - The sidebar's width.
 * @fires strato-before-navigate - Before the address changes. Cancel it to stay.
 * @fires strato-navigate - The address has changed.
 * @fires strato-saved - The provider has confirmed a create or an update.
 * @fires strato-deleted - The provider has confirmed a delete.
 * @fires strato-restored - The provider has confirmed a restore.
 * @fires strato-undone - The user has undone a write.
 * @fires strato-error - A read or a write has failed.
 * @fires strato-locale-change - The language has changed.
 * @fires strato-preference-change - A preference has changed, here or in another tab.
 */
export class StratoAdmin extends StratoElement {
  static override styles = [buttonStyles, viewStyles, shellStyles];
  static override shadowRootOptions: ShadowRootInit = {
    ...ReactiveElement.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** The admin's name, in the sidebar and the tab's title. */
  @property() heading?: string;
  /** The URL of a REST API. */
  @property() api?: string;
  /** How that API is spoken: `simple-rest` (the default), `json-server` or `django-rest`. */
  @property({ attribute: 'api-format' }) apiFormat?: string;
  /** The URL of a JSON file, `{ "resource": [rows] }`, to keep and edit in the browser. */
  @property() src?: string;
  /** The URL of an OpenAPI document, from which the resources and their fields are read. */
  @property() openapi?: string;
  /** Draws no shell, and leaves the address, the title and the page's styles alone. */
  @property({ type: Boolean }) embedded?: boolean;
  /** Where the route is kept: `hash` by default, or `memory` when embedded. `memory` leaves the address bar to the host. */
  @property() routing?: 'hash' | 'history' | 'memory';
  /** The route to show, for a host whose own router owns the address bar. */
  @property() address?: string;
  /** The path under which the admin lives, unless routing is `hash`. */
  @property({ attribute: 'base-path' }) basePath?: string;
  /** The language, until the user picks one. By default, the page's `lang`. */
  @property() locale?: string;
  /** The URL of the app's compiled catalogues, such as `/locales/{locale}.json`. */
  @property() messages?: string;
  /** The theme, until the user picks one. `system` by default. */
  @property() theme?: Theme;
  /** How edits and deletes are written, unless a view or a button says otherwise. `undoable` by default. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Milliseconds for which a write can be undone. 5000 by default. */
  @property({ type: Number, attribute: 'undo-delay' }) undoDelay?: number;
  /** `merge` reads a record again before each update, and keeps what others changed. `overwrite` by default. */
  @property({ attribute: 'on-conflict' }) onConflict?: ConflictMode;
  /** Archives instead of deleting, and adds the trash at `/deleted`. */
  @property({ attribute: 'soft-delete' }) softDelete?: 'resource' | 'in-place';
  /** Keeps what this admin stores in the browser apart from other admins on the same origin. */
  @property({ attribute: 'store-key' }) storeKey?: string;
  /** Anyone may see everything, without signing in. */
  @property({ type: Boolean, attribute: 'disable-authentication' }) disableAuthentication?: boolean;
  /** Any react-admin data provider. It wins over `api`, `src` and `openapi`. */
  @property({ attribute: false }) dataProvider?: DataProvider;
  /** Any react-admin auth provider. */
  @property({ attribute: false }) authProvider?: AuthProvider;
  /** Any react-admin i18n provider, in place of the shipped languages. */
  @property({ attribute: false }) i18nProvider?: I18nProvider;

  /** @internal */
  readonly state = new AdminState(this);
  readonly #states = this.attachInternals().states;
  readonly #slots = new AdminSlots(this);
  readonly #shell = new Shell(this, this.state, this.#slots);
  readonly #connection = new ConnectionController(this, this.state, () => {
    const { api, apiFormat, src, openapi, softDelete, storeKey, dataProvider: provider } = this;
    const resources = () => this.state.resources.all.map(({ name }) => name);
    return { api, apiFormat, src, openapi, softDelete, storeKey, provider, resources };
  });
  #revision = 0;
  #isUpdating = false;
  #backend?: PreferenceBackend;
  /** The store key under which the preferences in localStorage were opened. */
  #openedKey?: string;
  #verdict: Verdict = { screen: 'waiting' };

  constructor() {
    super();
    const { state } = this;
    for (const store of [state.i18n, state.resources, state.pages, state.auth]) {
      store.subscribe(() => {
        this.#revision++;
        this.requestUpdate();
      });
    }
    state.location.subscribe(() => this.#showTitle());
    manageLifetime(this, state, () => this.#checkSetup());
    new EffectController(
      this,
      () => [this.storeKey, this.#backend],
      () => this.preferences.watch(),
    );
    new RoutingController(this, state, () => ({
      mode: this.routing ?? (this.embedded ? 'memory' : 'hash'),
      basePath: this.basePath,
      address: this.address,
      onPage: () => this.#shell.enterPage(),
    }));
    new LanguageController(this, state, () => ({
      provider: unwrap(this.i18nProvider),
      messagesUrl: this.messages,
      locale: this.locale,
    }));
    new EffectController(
      this,
      () => [this.authProvider],
      () => state.auth.use(unwrap(this.authProvider)),
    );
    new ScopeProvider(this, () => this.scope);
  }

  /** The user's preferences. Assign a `PreferenceBackend` to keep them somewhere other than localStorage. */
  @property({ attribute: false })
  set preferences(backend: PreferenceBackend) {
    this.#backend = unwrap(backend);
    this.state.preferences.use(this.#backend);
    this.requestUpdate();
  }

  get preferences(): Preferences {
    const { preferences } = this.state;
    if (!this.#backend && this.#openedKey !== (this.storeKey ?? '')) {
      this.#openedKey = this.storeKey ?? '';
      preferences.use(localStorageBackend(this.#openedKey));
    }
    return preferences;
  }

  /** The TanStack Query client that caches reads. Set your own to share it or to change its defaults. */
  @property({ attribute: false })
  set queryClient(client: QueryClient) {
    this.state.queries.client = unwrap(client);
    this.#revision++;
  }

  get queryClient(): QueryClient {
    return this.state.queries.client;
  }

  /** The data provider in use, whether it was set or made from the attributes. */
  get currentProvider(): DataProvider | undefined {
    return this.state.gateway.provider;
  }

  /** The signed-in user, from `authProvider.getIdentity`. */
  get identity(): Identity | undefined {
    return this.state.auth.identity;
  }

  /** What `authProvider.getPermissions` gave for the signed-in user. */
  get permissions(): unknown {
    return this.state.auth.permissions;
  }

  /** The language in use. */
  get currentLocale(): string {
    return this.state.i18n.locale;
  }

  /** Shows a notification: text or a message key. Returns a function that takes it away. */
  notify(message: string, options?: NotifyOptions): () => void {
    return this.state.notify(message, options);
  }

  /** Opens an address inside the admin. Returns `false` if the navigation was cancelled. */
  navigate(to: string, options?: NavigateOptions): boolean {
    this.#catchUp();
    return this.state.router.navigate(to, options);
  }

  /** Whether the user may leave: it asks them if a form has unsaved changes. For a host's route guard. */
  mayLeave(): boolean {
    return this.state.router.mayLeave();
  }

  /** Fetches again what is on screen: everything, one resource, or some of its records. */
  refresh(resource?: string, ids?: readonly Identifier[]): Promise<void> {
    return this.state.queries.refresh(resource, ids);
  }

  /**
   * Translates a message key or a source text.
   * @public
   */
  override t(message: Message, args?: MessageArgs): string {
    this.#catchUp();
    return this.state.t(message, args);
  }

  /** Changes the language, and remembers the choice. */
  setLocale(locale: string): Promise<void> {
    this.#catchUp();
    return this.state.setLocale(locale);
  }

  /** Calls a method of the data provider through the cache, and resolves with its reply. */
  query<Reply = Result>(
    method: string,
    resource: string,
    params?: object,
    options?: QueryOptions,
  ): Promise<Reply> {
    return runQuery<Reply>(this.state, { method, resource, params, options });
  }

  /** Writes through the queue, and resolves with the provider's reply once it has confirmed. */
  mutate(
    method: string,
    resource: string,
    params: WriteParams,
    options?: MutationOptions,
  ): Promise<MutationResult> {
    this.#catchUp();
    return this.state.writes.use(({ mutate }) =>
      mutate(this.state, { ...options, operations: [{ method, resource, params }] }),
    );
  }

  /** The markup for every resource's fields as guessed from its records, for pasting into the page. */
  async guessHtml(): Promise<string> {
    return (await import('../../state/guess-html.js')).guessHtml(this.state);
  }

  /** Signs in with the auth provider, and returns to the page that the user wanted. */
  async login(params: Values): Promise<void> {
    this.#catchUp();
    await (await this.state.auth.session).login(params);
  }

  /** Sends the pending writes, signs out, and forgets the user's data. */
  async logout(params?: Values, redirectTo?: string | false): Promise<void> {
    await (await this.state.auth.session).logout(params, redirectTo);
  }

  protected override get scope(): Scope {
    const admin = this.state;
    // An admin inside another starts afresh.
    const cleared = {
      resource: undefined,
      route: undefined,
      params: undefined,
      record: undefined,
      list: undefined,
      form: undefined,
    };
    return {
      ...cleared,
      admin,
      revision: this.#revision,
      mutationMode: this.mutationMode,
      dormant: !admin.i18n.isReady,
      locked: !admin.auth.admitted,
      isPublic: this.disableAuthentication,
    };
  }

  protected override get isLive(): boolean {
    return true;
  }

  /** A script may call a method straight after setting a property, before the update that takes it up. */
  #catchUp(): void {
    if (this.isConnected && this.isUpdatePending && !this.#isUpdating) this.performUpdate();
  }

  protected override performUpdate(): void {
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }

  protected override willUpdate(): void {
    const { heading, embedded, softDelete, storeKey, theme, disableAuthentication: isPublic } = this;
    const source = this.api ?? this.src ?? this.openapi;
    this.state.writes.onConflict = this.onConflict;
    this.state.settings = { source, heading, embedded, softDelete, storeKey, theme, isPublic };
    this.state.writes.undoDelay = this.undoDelay ?? 5000;
  }

  protected override updated(): void {
    const { state } = this;
    this.#states.clear();
    this.#states.add(state.theme);
    if (!this.embedded) this.#states.add('shell');
    this.#showTitle();
    if (!this.#verdict.redirect && !this.#verdict.needsLogin) return;
    // Children register in the microtasks after this one, and may be the page that the address names.
    setTimeout(() => {
      const { redirect, needsLogin } = this.isConnected ? this.#verdict : ({} as Verdict);
      if (redirect) state.router.navigate(redirect, { replace: true, force: true });
      else if (needsLogin) void state.auth.session.then((session) => session.requireLogin());
    });
  }

  #checkSetup(): void {
    const { gateway, resources, pages } = this.state;
    if (this.#connection.error) return;
    if (!gateway.provider)
      this.warn('has no data. Give it api, src or openapi, or set its dataProvider property.');
    else if (!this.embedded && !resources.all.length && !pages.all.length)
      this.warn('is empty. Add <strato-resource name="…">.');
  }

  #showTitle(): void {
    if (this.embedded || !this.isConnected) return;
    const { state } = this;
    const key = titleKeyOf(this.#verdict.screen);
    const parts = [key ? state.t(key) : state.location.current.title, this.heading && state.t(this.heading)];
    const title = parts.filter(Boolean).join(' · ');
    if (title && state.i18n.isReady && title !== document.title) document.title = title;
  }

  protected render(): unknown {
    const { state } = this;
    const { error, isConnecting } = this.#connection;
    const { screen } = (this.#verdict = chooseScreen(
      state,
      !isConnecting && document.readyState !== 'loading',
    ));
    if (screen === 'login') void import('./login.js');
    const content = html`
      ${screen === 'login' ? this.#slots.render('login', html`<strato-login></strato-login>`) : nothing}
      ${error ? renderSourceError(state, error, () => this.#connection.retry()) : renderStatusPage(state, screen)}
      <slot ?hidden=${!this.embedded && (screen !== 'content' || Boolean(error))}></slot>
      ${error ? nothing : renderGenerated(state, this)}
    `;
    const route = state.route();
    const isLocked = screen === 'login' || (screen === 'waiting' && !state.auth.admitted);
    const isBare = isLocked || !state.i18n.isReady || (route?.kind === 'page' && route.page.noShell === true);
    return html`
      ${this.embedded ? content : this.#shell.render(content, isBare)}
      <strato-notifications exportparts="notification"></strato-notifications>
    `;
  }
}

define('strato-admin', StratoAdmin);

declare global {
  interface HTMLElementTagNameMap {
    'strato-admin': StratoAdmin;
  }
}
