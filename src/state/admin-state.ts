import type { ResourceDefinition, ViewName } from '../data/field-definition.js';
import { fillPattern } from '../data/paths.js';
import type { DataProvider, DataRecord, Identifier } from '../data/types.js';
import type { Message, MessageArgs } from '../i18n/types.js';
import { Auth } from './auth.js';
import { Gateway } from './gateway.js';
import { Notifications, type NotifyOptions } from './notifications.js';
import { Preferences } from './preferences.js';
import { Queries } from './queries/queries.js';
import { Resources } from './resources.js';
import { Router } from './router.js';
import { pathTo } from './routes.js';
import { Translator } from './translator.js';
import { WriteQueue } from './writes/write-queue.js';

/** A view's name, `none`, a path that may hold `{id}`, or a function that gives one of those. */
export type Redirect =
  | string
  | false
  | ((resource: string, id: Identifier | undefined, record: DataRecord | undefined) => string | false);

/** The attributes of `<strato-admin>` that other elements take as defaults. */
export interface AdminSettings {
  heading?: string;
  embedded?: boolean;
  softDelete?: string;
  storeKey?: string;
}

const VIEWS: readonly string[] = ['list', 'show', 'create', 'edit'];

/** Everything that belongs to one `<strato-admin>`. Two of them share nothing. */
export class AdminState {
  settings: AdminSettings = {};
  /** The resources that the data source itself describes. */
  described: readonly ResourceDefinition[] = [];
  preferences = new Preferences();
  readonly i18n = new Translator();
  readonly router = new Router();
  readonly notifications = new Notifications();
  readonly resources = new Resources(this.i18n);
  readonly auth = new Auth();
  readonly gateway = new Gateway((error) => this.auth.checkError(error));
  readonly queries = new Queries(this.gateway);
  readonly writes = new WriteQueue(this.gateway, this.queries);

  /** `host` is where events come from when no closer element is left. */
  constructor(readonly host: EventTarget) {}

  useProvider(provider: DataProvider): void {
    const previous = this.gateway.provider;
    this.gateway.use(provider);
    if (previous && previous !== provider) {
      void this.writes.flush();
      this.queries.clear();
    }
  }

  t(message: Message, args?: MessageArgs): string {
    return this.i18n.t(message, args);
  }

  /** Returns a function that takes the notification away. */
  notify(message: string, options?: NotifyOptions): () => void {
    return this.notifications.add(message, options);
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
      const allowed = this.auth.can(record ? { action, resource, record } : { action, resource });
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
    const address = typeof to === 'function' ? target : fillPattern(target, record, encodeURIComponent);
    const isHostPage =
      /^https?:\/\//i.test(address) || (this.settings.embedded && !this.resources.all.length);
    if (!isHostPage) this.router.navigate(address);
    else if (/^https?:$/.test(new URL(address, location.href).protocol)) location.assign(address);
  }
}
