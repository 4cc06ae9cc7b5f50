import { property } from 'lit/decorators.js';
import type { DataProvider, Values } from '../../data/contract/types.js';
import type { I18nProvider } from '../../i18n/types.js';
import type { AccessRule, AuthProvider, Identity } from '../../state/auth/auth.js';
import type { Theme } from '../../state/services.js';
import type { ConflictMode } from '../../state/writes/effects.js';
import type { MutationMode } from '../../state/writes/write.js';
import { StratoElement } from '../base/strato-element.js';

/** The attributes and providers of `<strato-admin>`. */
export abstract class AdminOptionsElement extends StratoElement {
  /** The admin's name, in the sidebar and the tab's title. */
  @property() heading?: string;
  /** The URL of a REST API. */
  @property() api?: string;
  /** How that API is spoken: `simple-rest` (the default), `rest`, `json-server`, `json-server-1`, `django-rest`, `postgrest`, `pocketbase`, `jsonapi`, `rails`, `laravel`, `spring`, `feathers`, `directus`, `strapi`, or a name given to `defineApiFormat`. */
  @property({ attribute: 'api-format' }) apiFormat?: string;
  /** The options of the provider that `api` or `openapi` names, as JSON. */
  @property({ type: Object, attribute: 'api-options' }) apiOptions?: Values;
  /** Values for the API's path segments and required parameters, as JSON: `{"realm": "master"}`. */
  @property({ type: Object, attribute: 'api-params' }) apiParams?: Values;
  /** Who the page's server has signed in, as JSON: `{"id": 7, "fullName": "Front desk"}`. An auth provider's `getIdentity` wins. */
  @property({ type: Object }) user?: Identity;
  /** What the user may do, as JSON: `[{"resource": "orders", "action": ["list", "show"]}]`, with `*` for any. An auth provider's `canAccess` wins. */
  @property({ type: Array }) allow?: AccessRule[];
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
  /** `overwrite` saves without first reading what others have changed; `merge` always reads. */
  @property({ attribute: 'on-conflict' }) onConflict?: ConflictMode;
  /** Archives instead of deleting, and adds the trash at `/deleted`. */
  @property({ attribute: 'soft-delete' }) softDelete?: 'resource' | 'in-place';
  /** The URL of a stream of changes: server-sent events, or a WebSocket for `ws:` and `wss:`. A provider with `subscribe` needs none. */
  @property() live?: string;
  /** The resource in which to keep the locks of edit views that have `lock`. `locks` if it is empty. */
  @property() locks?: string;
  /** The resource in which to record each write, for `<strato-history>`. `revisions` if it is empty. */
  @property() history?: string;
  /** Reads a list's next page when the browser is idle, and a record when the user points at it. */
  @property({ type: Boolean }) prefetch?: boolean;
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
}
