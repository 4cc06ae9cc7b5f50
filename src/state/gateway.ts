import { callProvider } from '../data/call-provider.js';
import type { DataProvider, Result } from '../data/types.js';
import { Observable } from './observable.js';

/** The one door to the data provider. Calls made before there is one wait for it. */
export class Gateway extends Observable {
  provider?: DataProvider;
  /** How many calls are under way. */
  activity = 0;
  #arrived!: () => void;
  readonly #first = new Promise<void>((resolve) => (this.#arrived = resolve));

  constructor(private readonly onError: (error: unknown) => Promise<void>) {
    super();
  }

  use(provider: DataProvider): void {
    this.provider = provider;
    this.#arrived();
  }

  /** `signal` is read only for a provider that supports it, since reading it makes a query abortable. */
  async call<Reply = Result>(
    method: string,
    resource: unknown,
    params?: unknown,
    options: { signal?: () => AbortSignal; provider?: DataProvider } = {},
  ): Promise<Reply> {
    this.#count(1);
    try {
      if (!this.provider) await this.#first;
      const provider = options.provider ?? this.provider!;
      const signal = provider.supportAbortSignal === true ? options.signal?.() : undefined;
      return await callProvider<Reply>(
        provider,
        method,
        resource,
        signal ? { ...(params as object), signal } : params,
      );
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'AbortError') await this.onError(error);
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
