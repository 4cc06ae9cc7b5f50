import type { ResourceDefinition, ViewName } from '../data/schema/field-definition.js';
import { errorText } from '../data/contract/errors.js';
import { humanize } from '../data/values/inflection.js';
import { fillPattern, getPath } from '../data/values/paths.js';
import { isId, type DataProvider, type DataRecord } from '../data/contract/types.js';
import { normalizeLocale } from '../i18n/phrase.js';
import type { Message, MessageArgs } from '../i18n/types.js';
import { features, type ModuleOf } from '../loading/features.js';
import { AppLocation } from './routing/app-location.js';
import { Auth, type AuthProvider } from './auth/auth.js';
import type { Session } from './auth/session.js';
import { Gateway } from './queries/gateway.js';
import { Notifications, type NotifyOptions } from './notifications.js';
import { Preferences } from './preferences.js';
import { Queries } from './queries/queries.js';
import { Registry } from './resources/registry.js';
import { Resources } from './resources/resources.js';
import { Router, type NavigateOptions } from './routing/router.js';
import { hasParams, pathTo, resolveRoute, type PageDefinition, type Route } from './routing/routes.js';
import type { AdminSettings, Redirect, Services, Theme } from './services.js';
import { Translator } from './translator.js';
import { Tabs } from './unsaved/tabs.js';
import { PendingWrites } from './writes/pending-writes.js';

const VIEWS: readonly string[] = ['list', 'show', 'create', 'edit'];

/** Everything that belongs to one `<strato-admin>`. Two of them share nothing. */
export class AdminState implements Services {
  settings: AdminSettings = {};
  /** The resources that the data source itself describes. */
  described: readonly ResourceDefinition[] = [];
  readonly preferences = new Preferences();
  readonly i18n = new Translator();
  readonly router = new Router();
  readonly notifications = new Notifications();
  readonly resources: Resources;
  readonly pages: Registry<PageDefinition>;
  readonly location = new AppLocation(this);
  readonly auth = new Auth();
  readonly gateway = new Gateway((error) => this.#checkError(error));
  readonly queries = new Queries(this.gateway);
  readonly writes = new PendingWrites();
  readonly tabs = new Tabs(() => this.settings);
  #session?: Session;

  constructor(readonly host: EventTarget) {
    this.resources = new Resources(host, this.i18n);
    this.pages = new Registry(host);
  }

  /** The user's choice, else the page's. */
  get theme(): Theme {
    const chosen = [this.preferences.get('theme'), this.settings.theme];
    return (
      (chosen.find((name) => name === 'light' || name === 'dark' || name === 'system') as Theme) ?? 'system'
    );
  }

  /** Switches the language for the user, and remembers it. A failure is reported on the page, and rejects. */
  async setLocale(locale: string): Promise<void> {
    await this.reportLanguageFailure(this.i18n.setLocale(locale));
    if ([locale, normalizeLocale(locale)].includes(this.i18n.localeKey))
      this.preferences.set('locale', locale);
  }

  /** @internal */
  reportLanguageFailure(loading: Promise<void>): Promise<void> {
    loading.catch((error: unknown) =>
      this.notify('ra.notification.i18n_error', { type: 'error', detail: errorText(error) }),
    );
    return loading;
  }

  /** The addresses of the automatic menu: the dashboard, the lists, then the other pages. */
  destinations(): string[] {
    const pages = this.pages.all
      .filter(({ path, noMenu }) => !noMenu && !hasParams(path))
      .map(({ path }) => path);
    const lists = this.resources.all
      .filter(({ views, parent }) => views.list && !parent)
      .map(({ name }) => pathTo(name, 'list'));
    return [...new Set([...pages.filter((path) => path === '/'), ...lists, ...pages])];
  }

  useProvider(provider: DataProvider): void {
    const previous = this.gateway.provider;
    this.gateway.use(provider);
    if (previous && previous !== provider) {
      void this.writes.flush();
      this.queries.clear();
    }
    if (previous !== provider && 'getNotices' in provider)
      void this.withFeature('notices', ({ showNotices }) => showNotices(this, provider));
  }

  useAuthProvider(provider: AuthProvider | undefined): void {
    if (provider === this.auth.provider) return;
    this.auth.use(provider);
    if (provider) void this.withFeature('session', async () => (await this.session()).start());
  }

  /** Signs in and out. It loads on first use, so an admin without an auth provider does not pay for it. */
  async session(): Promise<Session> {
    const { Session } = await features.load('session');
    return (this.#session ??= new Session(this));
  }

  /** Lets the auth provider decide whether a failed call means that the session has ended. */
  async #checkError(error: unknown): Promise<void> {
    if (this.auth.provider) await (await this.session()).checkError(error);
  }

  async withFeature<Name extends string>(
    name: Name,
    task: (module: ModuleOf<Name>) => unknown,
  ): Promise<void> {
    const run = () => void this.withFeature(name, task);
    await features.load(name).then(task, () =>
      this.notify('strato.shell.load_error', {
        type: 'error',
        actions: [{ label: 'strato.shell.retry_load', run }],
      }),
    );
  }

  t(message: Message, args?: MessageArgs): string {
    return this.i18n.t(message, args);
  }

  notify(message: string, options?: NotifyOptions): () => void {
    return this.notifications.add(message, options);
  }

  route(address = this.router.location.path): Route | undefined {
    return resolveRoute(address.split('?')[0]!, this.pages.all, this.resources.all);
  }

  pageLabel({ label, path }: PageDefinition, params?: MessageArgs): string {
    return this.t(label ?? (humanize(path.replace(/\/[:*][^/]*/g, '')) || 'ra.page.dashboard'), params);
  }

  /** Whether the user may open a route. `undefined` until that is known. */
  mayOpen(route: Route): boolean | undefined {
    if (route.isPublic || this.settings.isPublic) return true;
    if (!this.auth.admitted) return this.auth.status === 'checking' ? undefined : false;
    return route.access ? this.auth.can(route.access) : true;
  }

  /** Whether an address is one of the host's pages rather than one of ours. */
  isHostAddress(address: string): boolean {
    return (
      /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address) || (this.router.mode === 'memory' && !this.route(address))
    );
  }

  go(address: string, options?: NavigateOptions): void {
    if (!this.isHostAddress(address)) this.router.navigate(address, options);
    else if (/^https?:$/.test(new URL(address, location.href).protocol)) location.assign(address);
  }

  can(action: string, resource: string, record?: DataRecord): boolean {
    return this.auth.can(record ? { action, resource, record } : { action, resource }) === true;
  }

  /** A nested resource's address lies under the parent that the record names, or else under the one in the address. */
  #pathTo(resource: string, view: ViewName, record?: DataRecord): string {
    const { parent, target = '' } = this.resources.get(resource) ?? {};
    const here = parent && this.route();
    const shown =
      here &&
      here.kind === 'resource' &&
      (here.resource === resource ? here.parentId : here.resource === parent && here.id);
    const id = parent && (getPath(record, target) ?? shown);
    return (isId(id) ? pathTo(parent!, 'edit', id) : '') + pathTo(resource, view, record?.id);
  }

  linkTo(resource: string, views: readonly ViewName[], record?: DataRecord): string | undefined {
    const available = this.resources.get(resource)?.views;
    for (const action of views) {
      if (!available?.[action]) continue;
      const allowed =
        available[action].isPublic ||
        this.settings.isPublic ||
        this.auth.can(record ? { action, resource, record } : { action, resource });
      if (allowed !== false) return allowed && this.#pathTo(resource, action, record);
    }
    return undefined;
  }

  redirect(to: Redirect | undefined, resource: string, record?: DataRecord): void {
    const target = typeof to === 'function' ? to(resource, record?.id, record) : to;
    if (!target || target === 'none' || target === 'false') return;
    if (VIEWS.includes(target)) {
      const { views = {} } = this.resources.get(resource) ?? {};
      const candidates: ViewName[] = [
        target as ViewName,
        ...(target === 'edit' ? (['show'] as const) : []),
        'list',
      ];
      const view = candidates.find((name) => views[name]);
      if (view) this.router.navigate(this.#pathTo(resource, view, record));
      return;
    }
    this.go(
      typeof to === 'function'
        ? target
        : fillPattern(target, { identity: this.auth.identity, ...record }, encodeURIComponent),
    );
  }
}
