import type { QueryClient } from '@tanstack/query-core';
import { html, nothing, ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { ConnectionController, unwrap } from '../../controllers/connection-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { FeatureController } from '../../controllers/feature-controller.js';
import { LanguageController } from '../../controllers/language-controller.js';
import { RoutingController } from '../../controllers/routing-controller.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { DataProvider, Identifier, Values } from '../../data/contract/types.js';
import type { Message, MessageArgs } from '../../i18n/types.js';
import { awaitAttributes } from '../../loading/discover.js';
import { features, type ModuleOf } from '../../loading/features.js';
import { AdminState } from '../../state/admin-state.js';
import type { Identity } from '../../state/auth/auth.js';
import type { NotifyOptions } from '../../state/notifications.js';
import { localStorageBackend, type PreferenceBackend, type Preferences } from '../../state/preferences.js';
import { runQuery } from '../../state/queries/run-query.js';
import type { NavigateOptions } from '../../state/routing/router.js';
import type { MutationOptions } from '../../state/writes/request.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../base/define.js';
import type * as Call from './admin-calls.js';
import { AdminOptionsElement } from './admin-options.js';
import { renderGenerated } from './generated.js';
import { manageLifetime } from './lifetime.js';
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
export class StratoAdmin extends AdminOptionsElement {
  static override styles = [buttonStyles, viewStyles, shellStyles];
  static override shadowRootOptions: ShadowRootInit = {
    ...ReactiveElement.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** @internal */
  readonly state = new AdminState(this);
  readonly #states = this.attachInternals().states;
  readonly #slots = new AdminSlots(this);
  readonly #shell = new Shell(this, this.state, this.#slots);
  readonly #connection = new ConnectionController(this, this.state, () => {
    const { api, apiFormat, src, openapi, softDelete, storeKey, dataProvider: provider } = this;
    const resources = () => this.state.resources.all.map(({ name }) => name);
    const { apiOptions, apiParams, locks, history } = this;
    const wrappers = { softDelete, locks, history };
    return {
      api,
      apiFormat,
      apiOptions,
      apiParams,
      src,
      openapi,
      ...wrappers,
      storeKey,
      provider,
      resources,
    };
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
    if (!customElements.get('strato-notifications')) {
      const stop = state.notifications.subscribe(() => this.requestUpdate());
      void customElements.whenDefined('strato-notifications').then(() => [stop(), this.requestUpdate()]);
    }
    state.location.subscribe(() => this.#showTitle());
    manageLifetime(
      this,
      state,
      () => this.#checkSetup(),
      () => this.#connection.isConnecting,
    );
    new EffectController(
      this,
      () => [this.storeKey, this.#backend],
      () => this.preferences.watch(),
    );
    new EffectController(
      this,
      () => [this.live, state.gateway.provider, state.auth.status, state.auth.identity?.id],
      () => {
        const { provider } = state.gateway;
        const isWanted = provider && (this.live != null || 'subscribe' in provider);
        if (!isWanted || !(state.auth.admitted || this.disableAuthentication)) return undefined;
        const stop = new AbortController();
        void state.withFeature('[live]', ({ followChanges }) => followChanges(state, this.live, stop.signal));
        return () => stop.abort();
      },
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
      () => state.useAuthProvider(unwrap(this.authProvider)),
    );
    new FeatureController(this, () => this.#awaitsPages || features.hasFailed('strato-page'));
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
  get currentProvider(): (DataProvider & { reset?(): Promise<void> }) | undefined {
    return this.state.gateway.provider;
  }

  /** The signed-in user, from `authProvider.getIdentity`. */
  get identity(): Identity | undefined {
    this.#catchUp();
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
  refresh(resource?: ResourceName, ids?: readonly Identifier[]): Promise<void> {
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
  query<Reply = Call.UntypedReply, Method extends string = string, Name extends ResourceName = ResourceName>(
    method: Method,
    resource: Call.Resource<Method, Name>,
    params?: Call.QueryParams<Method, Name>,
    options?: Call.QueryOptions<Method, Name>,
  ): Promise<Call.QueryReply<Method, Name, Reply>> {
    return runQuery<Reply>(this.state, { method, resource, params, options });
  }

  /** Writes through the queue, and resolves with the provider's reply once it has confirmed. */
  mutate<Method extends string = string, Name extends ResourceName = ResourceName>(
    method: Method,
    resource: Call.Resource<Method, Name>,
    params?: Call.MutationParams<Method, Name>,
    options?: MutationOptions,
  ): Promise<Call.MutationResult<Method, Name>> {
    this.#catchUp();
    const { state } = this;
    const start = ({ writerOf }: ModuleOf<'writes'>) =>
      writerOf(state).mutate({
        ...options,
        operations: [{ method, resource, params: params! }],
      });
    const module = features.want('writes');
    if (module) return start(module);
    // Under the loader, a script may write before the page has fetched the write path or any button that has it.
    const loading = (state.writes.arriving = features.load('writes'));
    return loading.then(start);
  }

  /** The markup for every resource's fields as guessed from its records, for pasting into the page. */
  async guessHtml(): Promise<string> {
    return (await features.load('guess')).guessHtml(this.state);
  }

  /** Signs in with the auth provider, and returns to the page that the user wanted. */
  async login(params: Values): Promise<void> {
    this.#catchUp();
    await (await this.state.session()).login(params);
  }

  /** Sends the pending writes, signs out, and forgets the user's data. */
  async logout(params?: Values, redirectTo?: string | false): Promise<void> {
    await (await this.state.session()).logout(params, redirectTo);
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

  /**
   * The API format's code often arrives just after the admin's. Behind the first draw it would hold up the first
   * request, so it goes first. An embedded admin cannot wait, since it hides the host's markup until it has drawn.
   */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const arriving = !this.hasUpdated && !this.embedded && awaitAttributes(this);
    return arriving ? arriving.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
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
    const tenant = this.state.gateway.connection?.scope;
    this.state.settings = { source, tenant, heading, embedded, softDelete, storeKey, theme, isPublic };
    this.state.tabs.rescope();
    this.state.writes.undoDelay = this.undoDelay ?? 5000;
    // Rules that cannot be read allow nothing.
    this.state.auth.state(this.user, this.allow ?? (this.hasAttribute('allow') ? [] : undefined));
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
      else if (needsLogin)
        void state.withFeature('session', async () => (await state.session()).requireLogin());
    });
  }

  /** Until the code of its pages has come, an address may yet turn out to be one of theirs. */
  get #awaitsPages(): boolean {
    if (customElements.get('strato-page') || !(this.softDelete || this.querySelector('strato-page')))
      return false;
    return !features.want('strato-page') && !features.hasFailed('strato-page');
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
      !isConnecting && !this.#awaitsPages && document.readyState !== 'loading',
    ));
    const content = html`
      ${screen === 'login' ? this.#slots.render('login', html`<strato-login></strato-login>`) : nothing}
      ${error ? renderSourceError(state, error, () => this.#connection.retry()) : renderStatusPage(state, screen)}
      <slot ?hidden=${!this.embedded && (screen !== 'content' || Boolean(error))}></slot>
      ${error ? nothing : renderGenerated(state, this)}
    `;
    const route = state.route();
    // Hidden, it loads when the page is idle.
    const hasNotices = state.notifications.items.length > 0 || customElements.get('strato-notifications');
    const isLocked = screen === 'login' || (screen === 'waiting' && !state.auth.admitted);
    const isBare = isLocked || !state.i18n.isReady || (route?.kind === 'page' && route.page.noShell === true);
    return html`
      ${this.embedded ? content : this.#shell.render(content, isBare)}
      <strato-notifications exportparts="notification" ?hidden=${!hasNotices}></strato-notifications>
    `;
  }
}

define('strato-admin', StratoAdmin);

declare global {
  interface HTMLElementTagNameMap {
    'strato-admin': StratoAdmin;
  }
}
