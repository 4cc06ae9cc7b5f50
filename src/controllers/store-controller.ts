import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Subscribable, Unsubscribe } from '../state/observable.js';

/** Follows whichever store `select()` names at each update. By default a change redraws the host. */
export class StoreController<Store extends Subscribable> implements ReactiveController {
  #store?: Store;
  #unsubscribe?: Unsubscribe;
  #connected = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly select: () => Store | undefined,
    private readonly onChange: (store: Store) => void = () => host.requestUpdate(),
  ) {
    host.addController(this);
  }

  get value(): Store | undefined {
    return this.select();
  }

  hostConnected(): void {
    this.#connected = true;
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const store = this.#connected ? this.select() : undefined;
    if (store === this.#store) return;
    this.#unsubscribe?.();
    this.#store = store;
    this.#unsubscribe = store?.subscribe(() => this.onChange(store));
  }

  hostDisconnected(): void {
    this.#connected = false;
    this.hostUpdate();
  }
}
