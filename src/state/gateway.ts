import { callProvider } from '../data/call-provider.js';
import type { DataProvider, Result } from '../data/types.js';
import { Observable } from './observable.js';

export interface CallOptions {
  /** Read only for a provider that supports it, since reading it makes a query abortable. */
  signal?: () => AbortSignal;
  /** A provider other than the current one. */
  provider?: DataProvider;
  /** The call is part of a write. */
  isWrite?: boolean;
}

/** The one door to the data provider. Calls made before there is one wait for it. */
export class Gateway extends Observable {
  provider?: DataProvider;
  /** How many calls are under way. */
  activity = 0;
  /** Rises when the user or the provider changes. A failure from before says nothing about the new session. */
  epoch = 0;
  /** Reads wait for this, while an earlier page's writes are looked up. */
  ready?: Promise<unknown>;
  #arrived!: () => void;
  readonly #first = new Promise<void>((resolve) => (this.#arrived = resolve));

  constructor(private readonly onError: (error: unknown) => Promise<void>) {
    super();
  }

  use(provider: DataProvider): void {
    this.provider = provider;
    this.#arrived();
  }

  async call<Reply = Result>(
    method: string,
    resource: unknown,
    params?: unknown,
    options: CallOptions = {},
  ): Promise<Reply> {
    const { epoch } = this;
    this.#count(1);
    try {
      if (!this.provider) await this.#first;
      if (this.ready && !options.isWrite) await this.ready;
      const provider = options.provider ?? this.provider!;
      const signal = provider.supportAbortSignal === true ? options.signal?.() : undefined;
      const sent = signal && typeof params === 'object' ? { ...params, signal } : params;
      return await callProvider<Reply>(provider, method, resource, sent);
    } catch (error) {
      if (epoch === this.epoch && (error as Error | undefined)?.name !== 'AbortError') {
        const checked = this.onError(error);
        // Signing out may wait for the write queue, so a write cannot wait for signing out.
        if (!options.isWrite) await checked;
      }
      throw error;
    } finally {
      this.#count(-1);
    }
  }

  #count(step: number): void {
    this.activity += step;
    this.changed();
  }
}
