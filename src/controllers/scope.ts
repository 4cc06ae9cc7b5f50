/**
 * The one context that the kit's elements share. An element that provides something (a record, a list)
 * extends the scope it received, so a consumer needs a single subscription however much it reads.
 */
import { ContextConsumer, ContextProvider, ContextRoot, createContext } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { ViewName } from '../data/schema/field-definition.js';
import { shallowEqual } from '../data/values/paths.js';
import type { DataRecord, Values } from '../data/contract/types.js';
import type { AdminState } from '../state/admin-state.js';
import type { FormStore } from '../state/form/form-store.js';
import type { ListStore } from '../state/list/list-store.js';
import type { MutationMode } from '../state/writes/write.js';

export type Host = ReactiveControllerHost & HTMLElement;

export interface Scope {
  admin?: AdminState;
  /** Changes with the language, the resources and the user's rights, so that everything draws again. */
  revision?: number;
  /** Elements here draw nothing and fetch nothing, except those inside `awake`. */
  dormant?: boolean;
  awake?: Node;
  /** Nobody is signed in, which has the effect of `dormant`. */
  locked?: boolean;
  /** Inside an element with `disable-authentication`: no sign-in is needed, and views check no access. */
  isPublic?: boolean;
  resource?: string;
  /** The view that the address names. The element that draws that view clears it for its children. */
  route?: { view: ViewName; id?: string };
  /** The parameters of the page's path. */
  params?: Readonly<Record<string, string>>;
  /** The values that every record here has: a nested resource's key to its parent. */
  shared?: Values;
  /** Inputs take the validation rules of the resource's fields. */
  inherit?: boolean;
  record?: DataRecord;
  list?: ListStore;
  form?: FormStore;
  /** The mode of the nearest view that sets one, else the admin's. */
  mutationMode?: MutationMode;
}

/** A string key, so that two copies of the kit on one page understand each other. */
export const scopeContext = createContext<Scope | undefined>('strato-admin.scope');

const NO_SCOPE: Scope = {};

function isWithin(node: Node, ancestor: Node): boolean {
  const root = node.getRootNode();
  return ancestor.contains(node) || (root instanceof ShadowRoot && isWithin(root.host, ancestor));
}

let isRootAttached = false;

/**
 * Each provider that announces itself has the root repeat every unanswered request. Inside an admin that is not
 * defined yet, the admin's own announcement does for all, and the cost stays in proportion to the markup.
 */
function attachRoot(): void {
  isRootAttached = true;
  const page = document as Node as HTMLElement;
  page.addEventListener('context-provider', (event) => {
    if (event.context === scopeContext && (event.target as Element).closest('strato-admin:not(:defined)'))
      event.stopImmediatePropagation();
  });
  new ContextRoot().attach(page);
}

/** An announcement has everything around ask again, so a provider with no children to adopt makes none. */
class Provider extends ContextProvider<typeof scopeContext, Host> {
  override hostConnected(): void {
    if (this.host.firstElementChild ?? this.host.shadowRoot?.firstElementChild) super.hostConnected();
  }
}

/** Gives any Lit element the scope around it, whichever of the two was defined or connected first. */
export class ScopeController {
  static readonly #all = new WeakMap<Host, ScopeController>();
  /** The host's `show-when` or `access` does not hold. */
  isHidden = false;
  readonly #consumer: ContextConsumer<typeof scopeContext, Host>;

  /** The host's controllers share one subscription. */
  static of(host: Host): ScopeController {
    if (!this.#all.has(host)) this.#all.set(host, new ScopeController(host));
    return this.#all.get(host)!;
  }

  private constructor(private readonly host: Host) {
    if (!isRootAttached && typeof document !== 'undefined') attachRoot();
    this.#consumer = new ContextConsumer(host, { context: scopeContext, subscribe: true });
  }

  get value(): Scope {
    return this.#consumer.value ?? NO_SCOPE;
  }

  get isPublic(): boolean {
    return Boolean(
      this.value.isPublic || (this.host as { disableAuthentication?: boolean }).disableAuthentication,
    );
  }

  /** Outside the active view, or hidden. */
  get inactive(): boolean {
    const { dormant, awake } = this.value;
    return this.isHidden || (dormant === true && !(awake && isWithin(this.host, awake)));
  }

  get dormant(): boolean {
    return this.inactive || (this.value.locked === true && !this.isPublic);
  }

  /** The admin, while the host may use it: it is in the page and its view is the active one. */
  get admin(): AdminState | undefined {
    return this.host.isConnected && !this.dormant ? this.value.admin : undefined;
  }
}

/** Gives the host's descendants its own scope with `extend()` laid over it, read again at each update. */
export class ScopeProvider implements ReactiveController {
  readonly #outer: ScopeController;
  readonly #provider: Provider;

  constructor(
    host: Host,
    private readonly extend: () => Scope,
  ) {
    this.#outer = ScopeController.of(host);
    this.#provider = new Provider(host, { context: scopeContext, initialValue: { dormant: true } });
    host.addController(this);
  }

  hostUpdate(): void {
    const { value, inactive, isPublic } = this.#outer;
    const scope = { ...value, dormant: inactive, awake: undefined, isPublic, ...this.extend() };
    if (this.#outer.isHidden) Object.assign(scope, { dormant: true, awake: undefined });
    if (!shallowEqual(scope, this.#provider.value)) this.#provider.setValue(scope);
  }
}
