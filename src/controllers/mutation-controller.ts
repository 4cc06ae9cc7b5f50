import type { IfDeclared } from '../data/contract/resources.js';
import type { Values } from '../data/contract/types.js';
import type { WriteParams } from '../state/writes/effects.js';
import type { MutationOptions } from '../state/writes/request.js';
import { writerOf, type MutationResult } from '../state/writes/writer.js';
import { ScopeController, type Host } from './scope.js';

export interface MutationRequest {
  method: string;
  /** By default, the one in scope. */
  resource?: string;
  params?: WriteParams;
  options?: MutationOptions;
}

/** Writes through the queue when `mutate` is called. `request()` is read at that moment. */
export class MutationController<Data = unknown, Params extends object = Values> {
  /** What the provider answered to the last write. */
  data?: Data;
  /** Why the last write failed. */
  error?: unknown;
  readonly #scope: ScopeController;
  #pending = 0;

  constructor(
    private readonly host: Host,
    private readonly request: () => MutationRequest,
  ) {
    this.#scope = ScopeController.of(host);
  }

  /** A write is waiting for its undo delay or for the provider. */
  get isPending(): boolean {
    return this.#pending > 0;
  }

  /** Arguments are laid over the request's own. A failure is reported and kept in `error`; it never rejects. */
  async mutate(
    params?: Partial<Params>,
    options?: MutationOptions,
  ): Promise<MutationResult & { data?: IfDeclared<Data, unknown>; error?: unknown }> {
    const { admin, resource: inScope = '' } = this.#scope.value;
    if (!admin) throw new Error(`<${this.host.localName}> must be inside <strato-admin> to write.`);
    const { method, resource = inScope, ...own } = this.request();
    this.#count(1);
    try {
      const outcome = await writerOf(admin).start({
        ...own.options,
        ...options,
        origin: this.host,
        operations: [{ method, resource, params: { ...own.params, ...params } }],
      });
      if (!outcome || outcome.status === 'undone') return { cancelled: true };
      this.data = outcome.replies[0]?.data as Data | undefined;
      this.error = outcome.status === 'failed' ? (outcome.error ?? new Error()) : undefined;
      return this.error ? { error: this.error } : (outcome.replies[0] ?? {});
    } finally {
      this.#count(-1);
    }
  }

  #count(step: number): void {
    this.#pending += step;
    this.host.requestUpdate();
  }
}
