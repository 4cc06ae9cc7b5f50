/** What an admin is made of. A module names the few parts that it uses, as in `Pick<Services, 'queries'>`. */
import type { DataRecord, Identifier } from '../data/contract/types.js';
import type { ViewName } from '../data/schema/field-definition.js';
import type { Message, MessageArgs } from '../i18n/types.js';
import type { ModuleOf } from '../loading/features.js';
import type { Auth } from './auth/auth.js';
import type { Notifications, NotifyOptions } from './notifications.js';
import type { Preferences } from './preferences.js';
import type { Gateway } from './queries/gateway.js';
import type { Queries } from './queries/queries.js';
import type { Registry } from './resources/registry.js';
import type { Resources } from './resources/resources.js';
import type { NavigateOptions, Router } from './routing/router.js';
import type { PageDefinition, Route } from './routing/routes.js';
import type { Translator } from './translator.js';
import type { Tabs } from './unsaved/tabs.js';
import type { PendingWrites } from './writes/pending-writes.js';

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
  /** The values of the API's parameters, which tell one tenant's data from another's. */
  tenant?: string;
  embedded?: boolean;
  isPublic?: boolean;
  theme?: Theme;
  softDelete?: string;
  storeKey?: string;
}

export interface Services {
  /** Where events come from when no closer element is left. */
  readonly host: EventTarget;
  readonly settings: AdminSettings;
  readonly preferences: Preferences;
  readonly i18n: Translator;
  readonly router: Router;
  readonly notifications: Notifications;
  readonly resources: Resources;
  readonly pages: Registry<PageDefinition>;
  readonly auth: Auth;
  readonly gateway: Gateway;
  readonly queries: Queries;
  readonly writes: PendingWrites;
  readonly tabs: Tabs;
  t(message: Message, args?: MessageArgs): string;
  /** Returns a function that takes the notification away. */
  notify(message: string, options?: NotifyOptions): () => void;
  /** Runs `task` with a feature's module. If that cannot be loaded, the user is told and may try again. */
  withFeature<Name extends string>(name: Name, task: (module: ModuleOf<Name>) => unknown): Promise<void>;
  /** What an address opens. By default, the current one. */
  route(address?: string): Route | undefined;
  pageLabel(page: PageDefinition, params?: MessageArgs): string;
  /** Opens an address, ours or the host's. */
  go(address: string, options?: NavigateOptions): void;
  /** `false` until `canAccess` has said yes. */
  can(action: string, resource: string, record?: DataRecord): boolean;
  /** The address of the first of these views that the resource has and the user may open. */
  linkTo(resource: string, views: readonly ViewName[], record?: DataRecord): string | undefined;
  /** A view that the resource lacks gives way to the next best: edit, show, list. */
  redirect(to: Redirect | undefined, resource: string, record?: DataRecord): void;
}
