import type { ResourceDefinition, ViewName } from '../data/field-definition.js';
import { errorText } from '../data/errors.js';
import { humanize } from '../data/inflection.js';
import { fillPattern } from '../data/paths.js';
import type { DataProvider, DataRecord, Identifier } from '../data/types.js';
import { normalizeLocale } from '../i18n/phrase.js';
import type { Message, MessageArgs } from '../i18n/types.js';
import { AppLocation } from './app-location.js';
import { Auth } from './auth.js';
import { Gateway } from './gateway.js';
import { Notifications, type NotifyOptions } from './notifications.js';
import { Preferences } from './preferences.js';
import { Queries } from './queries/queries.js';
import { Registry } from './registry.js';
import { Resources } from './resources.js';
import { Router, type NavigateOptions } from './router.js';
import { hasParams, pathTo, resolveRoute, type PageDefinition, type Route } from './routes.js';
import { Translator } from './translator.js';
import { WriteQueue } from './writes/write-queue.js';

/** A view's name, `none`, a path that may hold `{id}`, or a function that gives one of those. */
export type Redirect =
  | string
  | false
  | ((resource: string, id: Identifier | undefined, record: DataRecord | undefined) => string | false);

export type Theme = 'light' | 'dark' | 'system';

/** The attributes of `<strato-admin>` that other elements take as defaults. */
export interface AdminSettings {
  heading?: string;
  /** The address of the data, where an attribute gives it. */
  source?: string;
  embedded?: boolean;
  isPublic?: boolean;
  theme?: Theme;
  softDelete?: string;
  storeKey?: string;
}

const VIEWS: readonly string[] = ['list', 'show', 'create', 'edit'];

/** Everything that belongs to one `<strato-admin>`. Two of them share nothing. */
export class AdminState {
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
  readonly auth: Auth = new Auth(this);
  readonly gateway = new Gateway((error) => this.auth.checkError(error));
  readonly queries = new Queries(this.gateway);
  readonly writes = new WriteQueue(this.gateway, this.queries);

  /** `host` is where events come from when no closer element is left. */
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
      .filter(({ views }) => views.list)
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
    if (previous !== provider && 'getNotices' in provider) {
      void import('./queries/provider-notices.js').then(({ showNotices }) => showNotices(this, provider));
    }
  }

  t(message: Message, args?: MessageArgs): string {
    return this.i18n.t(message, args);
  }

  /** Returns a function that takes the notification away. */
  notify(message: string, options?: NotifyOptions): () => void {
    return this.notifications.add(message, options);
  }

  /** What an address opens. By default, the current one. */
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

  /** Opens an address, ours or the host's. */
  go(address: string, options?: NavigateOptions): void {
    if (!this.isHostAddress(address)) this.router.navigate(address, options);
    else if (/^https?:$/.test(new URL(address, location.href).protocol)) location.assign(address);
  }

  /** `false` until `canAccess` has said yes. */
  can(action: string, resource: string, record?: DataRecord): boolean {
    return this.auth.can(record ? { action, resource, record } : { action, resource }) === true;
  }

  /** The address of the first of these views that the resource has and the user may open. */
  linkTo(resource: string, views: readonly ViewName[], record?: DataRecord): string | undefined {
    const available = this.resources.get(resource)?.views;
    for (const action of views) {
      if (!available?.[action]) continue;
      const allowed =
        available[action].isPublic ||
        this.settings.isPublic ||
        this.auth.can(record ? { action, resource, record } : { action, resource });
      if (allowed !== false) return allowed && pathTo(resource, action, record?.id);
    }
    return undefined;
  }

  /** A view that the resource lacks gives way to the next best: edit, show, list. */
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
      if (view) this.router.navigate(pathTo(resource, view, record?.id));
      return;
    }
    this.go(typeof to === 'function' ? target : fillPattern(target, record, encodeURIComponent));
  }
}
