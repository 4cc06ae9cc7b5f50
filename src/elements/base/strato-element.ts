import {
  nothing,
  ReactiveElement,
  render,
  type CSSResultGroup,
  type PropertyValues,
  type RootPart,
} from 'lit';
import { ScopeController, type Scope } from '../../controllers/scope.js';
import type { Message, MessageArgs } from '../../i18n/types.js';
import { loadWithin } from '../../loading/discover.js';
import { features } from '../../loading/features.js';
import type { AdminState } from '../../state/admin-state.js';
import { withoutAdmin, type Translator } from '../../state/translator.js';
import { baseStyles } from '../../ui/base.styles.js';
import { attributeMistake, readAsAttribute } from './attributes.js';

/** The base of the kit's elements. It is Lit's `LitElement`, except that it draws nothing while dormant. */
export abstract class StratoElement extends ReactiveElement {
  readonly #scope = ScopeController.of(this);
  #part?: RootPart;
  #warnings?: Set<string>;

  protected static override finalizeStyles(styles?: CSSResultGroup) {
    return super.finalizeStyles([baseStyles, styles ?? []]);
  }

  protected get scope(): Scope {
    return this.#scope.value;
  }

  /** Only read this where `isLive` holds, as in `render` and event handlers. */
  protected get admin(): AdminState {
    return this.scope.admin!;
  }

  protected get i18n(): Translator {
    return this.scope.admin?.i18n ?? withoutAdmin;
  }

  /** Whether the element draws itself. */
  protected get isLive(): boolean {
    return this.#scope.admin !== undefined;
  }

  protected get isDormant(): boolean {
    return this.#scope.dormant;
  }

  protected t(message: Message, args?: MessageArgs): string {
    return this.i18n.t(message, args);
  }

  /** Reports a mistake in the markup, once. */
  protected warn(text: string): void {
    if (this.#warnings?.has(text)) return;
    (this.#warnings ??= new Set()).add(text);
    console.warn(`<${this.localName}>: ${text}`, this);
  }

  override attributeChangedCallback(name: string, previous: string | null, text: string | null): void {
    super.attributeChangedCallback(name, previous, text);
    if (!text) return;
    for (const [key, options] of (this.constructor as typeof ReactiveElement).elementProperties) {
      if ((options.attribute ?? key) !== name && key !== name) continue;
      const mistake = attributeMistake(name, text, options);
      return mistake ? this.warn(mistake) : undefined;
    }
  }

  /** Vue gives a static attribute to the property of the same name, as text: `required` arrives as `''`. */
  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name, , options] = args;
    const text: unknown = options && this[name as never];
    const value = typeof text === 'string' ? readAsAttribute(text, options!) : text;
    if (!Object.is(value, text)) Object.assign(this, { [name!]: value });
    super.requestUpdate(...args);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#part?.setConnected(true);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#part?.setConnected(false);
  }

  protected override update(changed: PropertyValues): void {
    // An element that is being moved keeps what it drew, and with it the user's typing.
    const content = this.isConnected ? { value: this.isLive ? this.render() : nothing } : undefined;
    super.update(changed);
    if (!content) return;
    this.#part = render(content.value, this.renderRoot, { host: this });
    if (content.value === nothing) return;
    // A template may name any of the kit's tags without importing it.
    loadWithin(this.renderRoot, '[hidden], strato-page > *');
    features.expectAfter(this.localName);
  }

  protected abstract render(): unknown;
}
