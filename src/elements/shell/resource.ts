import { html, nothing, ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController, declaredChildren } from '../../controllers/children-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { FeatureController } from '../../controllers/feature-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { ScopeProvider, type Scope } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { Values } from '../../data/contract/types.js';
import type {
  RecordRepresentation,
  ResourceDefinition,
  ViewDefinition,
  ViewName,
} from '../../data/schema/field-definition.js';
import { singular } from '../../data/values/inflection.js';
import { shallowEqual } from '../../data/values/paths.js';
import { arrivingIn, isMissing, loadWithin } from '../../loading/discover.js';
import { features } from '../../loading/features.js';
import type { ResourceRoute } from '../../state/routing/routes.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';
import '../list/list.js';
import { StratoElement } from '../base/strato-element.js';
import { EarlyReadController } from './early-read-controller.js';

const VIEWS: readonly ViewName[] = ['list', 'show', 'create', 'edit'];

/**
 * A kind of record. Its child fields are declared once, and its list, show, create and edit views follow from
 * them; with none, they are guessed. A child view, or any child with `slot="list"` (or `show`, `create`,
 * `edit`), replaces the generated one.
 *
 * @slot - Fields, and views.
 */
export class StratoResource extends StratoElement {
  static override shadowRootOptions: ShadowRootInit = {
    ...ReactiveElement.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** The name that the data provider and the address use. */
  @property() name?: ResourceName;
  /** Its name in the menu and in headings, in the plural: text or a message key. */
  @property() label?: string;
  /** The menu's icon: a shipped icon's name, an image's URL or an emoji. */
  @property() icon?: string;
  /** What names a record: a field, a pattern such as `{first} {last}`, or a function. By default `name`, `title`, `label`, then `#id`. */
  @property({ attribute: 'record-representation' }) recordRepresentation?: RecordRepresentation;

  /** The field that identifies a record, or several separated by commas. `id` by default. */
  @property({ converter: nameList, attribute: 'primary-key' }) primaryKey?: string[];
  /** Its address below the API's, where that is not its name. */
  @property({ attribute: 'api-path' }) apiPath?: string;

  /** The resource that it is nested in: its list is then at `/orders/5/lines`, and has no menu item. */
  @property() parent?: string;
  /** Its field that holds the parent's id. By default, the parent's singular with `_id`. */
  @property() target?: string;

  /** It has no list, and no menu item. */
  @property({ type: Boolean, attribute: 'no-list' }) noList?: boolean;
  /** It has no show view. */
  @property({ type: Boolean, attribute: 'no-show' }) noShow?: boolean;
  /** It has no create view. */
  @property({ type: Boolean, attribute: 'no-create' }) noCreate?: boolean;
  /** It has no edit view. */
  @property({ type: Boolean, attribute: 'no-edit' }) noEdit?: boolean;
  /** Its records cannot be deleted. */
  @property({ type: Boolean, attribute: 'no-delete' }) noDelete?: boolean;

  /** Anyone may see its views, without signing in. */
  @property({ type: Boolean, attribute: 'disable-authentication' }) disableAuthentication?: boolean;

  /** The list's heading. */
  @property({ attribute: 'list-heading' }) listHeading?: string;
  /** The show view's heading. It may hold record values: `Product {name}`. */
  @property({ attribute: 'show-heading' }) showHeading?: string;
  /** The create view's heading. */
  @property({ attribute: 'create-heading' }) createHeading?: string;
  /** The edit view's heading. It may hold record values: `Edit Product - {name}`. */
  @property({ attribute: 'edit-heading' }) editHeading?: string;

  /** The sources that the list shows, in order, separated by commas. */
  @property({ converter: nameList, attribute: 'list-include' }) listInclude?: string[];
  /** The sources that the list leaves out. */
  @property({ converter: nameList, attribute: 'list-exclude' }) listExclude?: string[];
  /** The sources that the show view has, in order. */
  @property({ converter: nameList, attribute: 'show-include' }) showInclude?: string[];
  /** The sources that the show view leaves out. */
  @property({ converter: nameList, attribute: 'show-exclude' }) showExclude?: string[];
  /** The sources that both forms have, in order. */
  @property({ converter: nameList, attribute: 'form-include' }) formInclude?: string[];
  /** The sources that both forms leave out. */
  @property({ converter: nameList, attribute: 'form-exclude' }) formExclude?: string[];
  /** The sources that the create form has. It wins over `form-include`. */
  @property({ converter: nameList, attribute: 'create-include' }) createInclude?: string[];
  /** The sources that the create form leaves out. It wins over `form-exclude`. */
  @property({ converter: nameList, attribute: 'create-exclude' }) createExclude?: string[];
  /** The sources that the edit form has. It wins over `form-include`. */
  @property({ converter: nameList, attribute: 'edit-include' }) editInclude?: string[];
  /** The sources that the edit form leaves out. It wins over `form-exclude`. */
  @property({ converter: nameList, attribute: 'edit-exclude' }) editExclude?: string[];

  readonly #children = new ChildrenController(this);
  /** Generated views are kept, so that a list is where the user left it. */
  readonly #generated: Partial<Record<ViewName, HTMLElement>> = {};
  #route?: Scope['route'];
  #shared?: Values;
  readonly #references = new ReferencesController(this);
  #view?: Element;
  /** The view that the address names, while its code is on its way. */
  #waiting?: Element;
  #isAwake = false;

  constructor() {
    super();
    new StoreController(this, () => this.scope.admin?.router);
    new EffectController(
      this,
      () => [this.scope.admin],
      () => {
        const { admin } = this.scope;
        return () => admin?.resources.set(this, undefined);
      },
    );
    new FeatureController(
      this,
      () => this.#waiting !== undefined || (this.#view !== undefined && !this.#isAwake),
    );
    this.addController({ hostUpdate: () => this.#register() });
    new ScopeProvider(this, () => {
      this.#findView();
      // A view whose code failed to load shows only that. Its children have nobody to check their access.
      this.#isAwake = this.#view !== undefined && !isMissing(this.#view);
      const awake = this.#isAwake ? this.#view : undefined;
      return {
        resource: this.name,
        route: this.#route,
        shared: this.#shared,
        dormant: true,
        awake,
        record: undefined,
      };
    });
    new EarlyReadController(this, () => this.#waiting);
  }

  /** The `<strato-resource>` markup for the fields guessed from its records, for pasting into the page. */
  async guessHtml(): Promise<string> {
    return (await features.load('guess')).guessHtml(this.admin, [this.name ?? '']);
  }

  /** It routes while nobody is signed in too, since one of its views may be public. */
  protected override get isLive(): boolean {
    return this.scope.admin !== undefined && !this.scope.dormant;
  }

  #viewDefinition(view: ViewName): ViewDefinition | undefined {
    const isOff = { list: this.noList, show: this.noShow, create: this.noCreate, edit: this.noEdit }[view];
    const isForm = view === 'create' || view === 'edit';
    if (isOff) return undefined;
    const declared = this.#declaredView(view) as (Element & { disableAuthentication?: boolean }) | undefined;
    return {
      isPublic:
        this.disableAuthentication ||
        declared?.disableAuthentication ||
        declared?.hasAttribute('disable-authentication'),
      heading: this[`${view}Heading`] ?? undefined,
      include: this[`${view}Include`] ?? (isForm ? this.formInclude : undefined),
      exclude: this[`${view}Exclude`] ?? (isForm ? this.formExclude : undefined),
    };
  }

  #register(): void {
    const { admin } = this.scope;
    const { name } = this;
    if (!admin || !this.isConnected) return;
    if (!name) this.warn('needs a name, such as name="posts".');
    // What the data source says of a resource fills in what the page does not.
    const described = admin.described.find((resource) => resource.name === name);
    const views = VIEWS.map((view) => {
      const isOffered = !described || described.views[view] || this.#declaredView(view);
      return [view, isOffered ? this.#viewDefinition(view) : undefined];
    });
    const fields = this.#children.fields;
    const parent = this.parent ?? described?.parent;
    const definition: ResourceDefinition = {
      ...described,
      name: name ?? '',
      label: this.label ?? described?.label,
      icon: this.icon,
      recordRepresentation: this.recordRepresentation ?? described?.recordRepresentation,
      fields: described?.merge?.(fields) ?? fields,
      views: Object.fromEntries(views) as ResourceDefinition['views'],
      parent,
      target: parent && (this.target ?? described?.target ?? `${singular(parent)}_id`),
      noDelete: this.noDelete || described?.noDelete,
      primaryKey: this.primaryKey,
      apiPath: this.apiPath ?? undefined,
    };
    admin.resources.set(this, name ? definition : undefined);
    features.expect(VIEWS.filter((view) => definition.views[view]).map((view) => `strato-${view}`));
  }

  #declaredView(view: ViewName): Element | undefined {
    return [...this.children].find((child) =>
      child.slot ? child.slot === view : child.localName === `strato-${view}`,
    );
  }

  /** An address holds the parent's id as text, so the parent is read for the id's own type. `false` until it has been. */
  #findParent(id: string | undefined): boolean {
    const { parent = '', target = '' } = this.admin.resources.get(this.name) ?? {};
    const found = id === undefined ? undefined : this.#references.read(parent, id);
    const shared = found && { [target]: found.record?.id ?? id };
    if (!shallowEqual(shared, this.#shared)) this.#shared = shared;
    return found?.status !== 'loading';
  }

  #findView(): void {
    const current = this.isLive ? this.admin.route() : undefined;
    const route =
      current?.kind === 'resource' && current.resource === this.name
        ? { view: current.view, id: current.id }
        : undefined;
    if (!shallowEqual(route, this.#route)) this.#route = route;
    const showing = this.#view;
    this.#view = this.#waiting = undefined;
    if (!route || !this.#findParent((current as ResourceRoute).parentId)) return;
    const view =
      this.#declaredView(route.view) ??
      (this.#generated[route.view] ??= document.createElement(`strato-${route.view}`));
    const declared = [
      view,
      ...declaredChildren(this).filter(({ localName }) => localName.endsWith('-field')),
    ];
    for (const element of declared) loadWithin(element);
    // A view that is showing stays while an element that was added later is being defined.
    // A list's rows do not wait for its buttons and filters.
    const isNeeded = (tag: string) => route.view !== 'list' || /-(list|field)$/.test(tag);
    if (view !== showing && declared.flatMap(arrivingIn).some(isNeeded)) this.#waiting = view;
    else this.#view = view;
  }

  protected override updated(): void {
    const declared = this.#view?.parentNode === this ? [this.#view] : [];
    this.renderRoot.querySelector('slot')?.assign(...declared);
  }

  protected render(): unknown {
    if (!this.#view) return nothing;
    return this.#view.parentNode === this ? html`<slot></slot>` : this.#view;
  }
}

define('strato-resource', StratoResource);

declare global {
  interface HTMLElementTagNameMap {
    'strato-resource': StratoResource;
  }
}
