import { openSource, wrapSource } from '../data/providers/connect.js';
import type { Connection, DataSource, OpenSource } from '../data/providers/source.js';
import type { AdminState } from '../state/admin-state.js';
import type { AuthProvider } from '../state/auth/auth.js';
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
  #opened?: Promise<Connection | undefined>;
  #key?: string;
  #addresses?: string;
  #turn = 0;
  #kept = {};

  constructor(
    private readonly host: Host & { authProvider?: AuthProvider },
    private readonly admin: AdminState,
    source: () => DataSource,
  ) {
    const keyOf = ({ provider, ...attributes }: DataSource) => JSON.stringify(attributes);
    const addresses = () =>
      admin.resources.all
        .flatMap(({ name, primaryKey, apiPath }) =>
          (primaryKey ?? apiPath) ? [name, primaryKey, apiPath] : [],
        )
        .join();
    const told = new Set<string>();
    admin.gateway.onWarning = ({ message, messageArgs }) => {
      const text = admin.t(message, messageArgs);
      if (!told.has(text))
        admin.notify(text, { type: 'warning', verbatim: true, onClose: () => told.delete(text) });
      told.add(text);
    };
    new EffectController(
      host,
      () => [keyOf(source()), source().provider, addresses()],
      () => {
        const next = source();
        const isSame = keyOf(next) === this.#key && next.provider === this.#current?.provider;
        // An admin that was only moved keeps its provider, and with it its cache.
        if (isSame && addresses() === this.#addresses) return;
        this.#key = keyOf(next);
        this.#addresses = addresses();
        this.#current = next;
        if (!isSame) {
          this.#kept = {};
          admin.useAuthProvider(unwrap(host.authProvider));
        }
        void this.#open(isSame);
      },
    );
  }

  retry(): void {
    void this.#open();
  }

  /** `keepsSource` says that only the resources' keys or paths have changed. */
  #open(keepsSource = false): Promise<void> {
    const { admin, host } = this;
    const current = this.#current!;
    const turn = ++this.#turn;
    const key = this.#key;
    const source: OpenSource = {
      ...current,
      provider: unwrap(current.provider),
      resource: (name) => admin.resources.get(name),
      hasChildren: () => host.childElementCount > 0,
      useAuth: (provider) =>
        key === this.#key && !host.authProvider && admin.useAuthProvider(provider as AuthProvider),
      kept: this.#kept,
      reopen: () => this.#open(),
    };
    const connect = async () => {
      try {
        const opened = await (this.#opened = keepsSource ? this.#opened : openSource(source));
        const connection = opened && (await wrapSource(opened, source, Boolean(this.#addresses)));
        if (turn !== this.#turn) return;
        admin.described = connection?.resources ?? [];
        admin.gateway.connection = connection;
        if (connection) admin.useProvider(connection.provider);
      } catch (error) {
        if (turn !== this.#turn) return;
        this.error = error;
        console.error('<strato-admin>:', error);
      }
      this.isConnecting = false;
      admin.gateway.opening = undefined;
      host.requestUpdate();
    };
    this.error = undefined;
    this.isConnecting = true;
    host.requestUpdate();
    const opening = connect();
    // A resource that has just named its key must not be asked for without it.
    if (keepsSource && this.isConnecting) admin.gateway.opening = opening;
    return opening;
  }
}
