import { callProvider } from '../../data/contract/call-provider.js';
import type { DataProvider, ProviderNotice, Result } from '../../data/contract/types.js';
import type { Connection } from '../../data/providers/source.js';
import { Observable } from '../observable.js';

export interface CallOptions {
  /** Read only for a provider that supports it, since reading it makes a query abortable. */
  signal?: () => AbortSignal;
  /** A provider other than the current one. */
  provider?: DataProvider;
  /** The call is part of a write. */
  isWrite?: boolean;
  /** The user did not ask for it, so it shows no progress and its failure signs nobody out. */
  isQuiet?: boolean;
}

/** The one door to the data provider. Calls made before there is one wait for it. */
export class Gateway extends Observable {
  provider?: DataProvider;
  /** How many calls are under way. Subscribers hear when the first starts and the last ends. */
  activity = 0;
  /** Rises when the user or the provider changes. A failure from before says nothing about the new session. */
  epoch = 0;
  /** Reads wait for this, while an earlier page's writes are looked up. */
  ready?: Promise<unknown>;
  /** Calls wait for this, while the provider is being made again. */
  opening?: Promise<unknown>;
  /** What the source said of itself when it was opened. */
  connection?: Connection;
  /** Hears of a reply whose `meta.warning` says that it is less than was asked for. */
  onWarning?: (warning: ProviderNotice) => void;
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
    const step = options.isQuiet ? 0 : 1;
    this.#count(step);
    try {
      if (!this.provider) await this.#first;
      while (this.opening) await this.opening;
      if (this.ready && !options.isWrite) await this.ready;
      const provider = options.provider ?? this.provider!;
      const signal = provider.supportAbortSignal === true ? options.signal?.() : undefined;
      const sent = signal && typeof params === 'object' ? { ...params, signal } : params;
      const reply = await callProvider<Reply>(provider, method, resource, sent);
      const warning = (reply as Result | undefined)?.meta?.warning as ProviderNotice | undefined;
      if (warning?.message) this.onWarning?.(warning);
      return reply;
    } catch (error) {
      if (step && epoch === this.epoch && (error as Error | undefined)?.name !== 'AbortError') {
        const checked = this.onError(error);
        // Signing out may wait for the write queue, so a write cannot wait for signing out.
        if (!options.isWrite) await checked;
      }
      throw error;
    } finally {
      this.#count(-step);
    }
  }

  #count(step: number): void {
    const wasBusy = this.activity > 0;
    this.activity += step;
    if (wasBusy !== this.activity > 0) this.changed();
  }
}
