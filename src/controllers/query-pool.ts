import type { QueryRequest } from '../state/queries/queries.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';

/** A query for each of a changing set of keys, such as a board's columns. `requests()` is read at each update. */
export class QueryPool<Data> {
  readonly #queries = new Map<string, QueryController<Data>>();
  #wanted = new Map<string, QueryRequest<Data>>();

  constructor(host: Host, requests: () => Iterable<readonly [key: string, request: QueryRequest<Data>]>) {
    const scope = ScopeController.of(host);
    host.addController({
      hostUpdate: () => {
        this.#wanted = new Map(scope.admin ? requests() : []);
        for (const key of this.#wanted.keys()) {
          if (!this.#queries.has(key))
            this.#queries.set(key, new QueryController(host, () => this.#wanted.get(key)));
        }
        // Their own turn may come after that of a controller which reads them.
        for (const query of this.#queries.values()) query.hostUpdate();
      },
    });
  }

  get all(): QueryController<Data>[] {
    return [...this.#wanted.keys()].map((key) => this.#queries.get(key)!);
  }

  get(key: string): QueryController<Data> | undefined {
    return this.#wanted.has(key) ? this.#queries.get(key) : undefined;
  }
}
