import { EffectController } from './effect-controller.js';
import { ScopeController, type Host } from './scope.js';

/** One preference as a property of an element, which draws again when it changes here or in another tab. */
export class PreferenceController<Value> {
  readonly #scope: ScopeController;

  constructor(
    host: Host,
    private readonly path: string | (() => string),
    private readonly fallback: Value,
  ) {
    this.#scope = ScopeController.of(host);
    new EffectController(
      host,
      () => [this.#preferences, this.#path],
      () => this.#preferences?.subscribe(this.#path, () => host.requestUpdate()),
    );
  }

  get value(): Value {
    return this.#preferences?.get(this.#path, this.fallback) ?? this.fallback;
  }

  set value(value: Value) {
    this.#preferences?.set(this.#path, value);
  }

  get #path(): string {
    return typeof this.path === 'string' ? this.path : this.path();
  }

  get #preferences() {
    return this.#scope.value.admin?.preferences;
  }
}
