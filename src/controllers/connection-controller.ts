import { connect, type DataSource } from '../data/connect.js';
import type { AdminState } from '../state/admin-state.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

/** Vue wraps a provider held in `ref()` in a proxy, through which private class fields cannot be reached. */
export const unwrap = <Value>(value: Value): Value => (value && (toRaw(value) as Value)) ?? value;

function toRaw(value: object): unknown {
  const raw = (value as { __v_raw?: unknown }).__v_raw;
  return typeof raw === 'object' ? raw : undefined;
}

/** Keeps the admin connected to the data source that its attributes and properties name. */
export class ConnectionController {
  /** Why the source could not be opened. */
  error?: unknown;
  isConnecting = false;
  #current?: DataSource;
  #key?: string;

  constructor(
    private readonly host: Host,
    private readonly admin: AdminState,
    source: () => DataSource,
  ) {
    const keyOf = ({ api, apiFormat, src, openapi, softDelete, storeKey }: DataSource) =>
      JSON.stringify([api, apiFormat, src, openapi, softDelete, storeKey]);
    new EffectController(
      host,
      () => [keyOf(source()), source().provider],
      () => {
        const next = source();
        // An admin that was only moved keeps its provider, and with it its cache.
        if (keyOf(next) === this.#key && next.provider === this.#current?.provider) return;
        this.#key = keyOf(next);
        void this.#open(next);
      },
    );
  }

  retry(): void {
    if (this.#current) void this.#open({ ...this.#current });
    this.host.requestUpdate();
  }

  async #open(source: DataSource): Promise<void> {
    this.#current = source;
    this.error = undefined;
    this.isConnecting = true;
    try {
      const connection = await connect({ ...source, provider: unwrap(source.provider) });
      if (source !== this.#current) return;
      this.admin.described = connection?.resources ?? [];
      if (connection) this.admin.useProvider(connection.provider);
    } catch (error) {
      if (source !== this.#current) return;
      this.error = error;
      console.error('<strato-admin>:', error);
    }
    this.isConnecting = false;
    this.host.requestUpdate();
  }
}
