import { QueryController } from '../../controllers/query-controller.js';
import { QueryPool } from '../../controllers/query-pool.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { traitsOf } from '../../data/contract/traits.js';
import type { DataRecord, Identifier, Values } from '../../data/contract/types.js';
import { idOf } from '../../data/values/ids.js';
import { getPath, shallowEqual } from '../../data/values/paths.js';
import { Forest, ROOT, type Flaw } from '../../state/list/forest.js';
import { recordsQuery, type RecordsParams } from '../../state/list/records-query.js';

export interface TreeRequest extends RecordsParams {
  resource: string;
  /** The field that holds a record's parent. */
  parent: string;
  /** The user is looking for something, so every match is shown. */
  isSearch?: boolean;
}

/** A line of the tree. Without a record, it offers more of the children of `id`. */
export interface TreeRow {
  id: string;
  record?: DataRecord;
  level: number;
  position: number;
  /** -1 while it is not known. */
  size: number;
  /** `undefined` for a record with no children. */
  isOpen?: boolean;
  isBusy?: boolean;
  flaw?: Flaw;
}

/** Up to this many records are read at once, which takes one request and finds every flaw. */
const SMALL = 500;

/** The most records that are read where children cannot be asked for by their parent. */
const MOST = 50_000;

const STEP = 100;

/** Reads a tree: whole if it is small or filtered, and otherwise a level at a time as it is opened. */
export class TreeController {
  forest = new Forest([], '');
  readonly #scope: ScopeController;
  readonly #references: ReferencesController;
  readonly #probe: QueryController<DataRecord[]>;
  readonly #levels: QueryPool<DataRecord[]>;
  readonly #whole: QueryController<DataRecord[]>;
  /** The records whose state the user has set. */
  readonly #chosen = new Map<string, boolean>();
  readonly #limits = new Map<string, number>();
  #readsAll = false;
  #inputs: unknown[] = [];
  #pending = new Set<string>();
  #search?: string;

  constructor(
    private readonly host: Host,
    private readonly request: () => TreeRequest | undefined,
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    const query = (limit: number, more?: Values) => {
      const { resource, filter, sort, meta } = request()!;
      return recordsQuery(
        scope.admin!.gateway,
        resource,
        { filter: { ...filter, ...more }, sort, ...(meta && { meta }) },
        limit,
      );
    };
    this.#references = new ReferencesController(host);
    this.#probe = new QueryController(host, () => request() && query(SMALL));
    this.#levels = new QueryPool(host, () => {
      if (!this.isLazy) return [];
      const open = [...this.#chosen].flatMap(([id, isOpen]) => (isOpen && this.forest.records.get(id)) || []);
      const level = (id: string, filter: Values) => [id, query(this.#limitOf(id), filter)] as const;
      return [
        level(ROOT, this.#topFilter!),
        ...open.map(({ id }) => level(String(id), { [request()!.parent]: id })),
      ];
    });
    this.#whole = new QueryController(host, () => {
      const tops = this.#levels.get(ROOT)?.data;
      // The server does not take the filter for no parent as it was meant.
      const [isEmpty, isMixed] = [
        tops?.length === 0,
        tops?.every((record) => getPath(record, request()!.parent)),
      ];
      if ((isEmpty || isMixed) && !scope.admin!.writes.pending.length) this.#readsAll = true;
      return this.#isLarge && !this.isLazy && query(MOST);
    });
  }

  get isLazy(): boolean {
    return (
      this.#isLarge &&
      !this.#readsAll &&
      !Object.keys(this.request()!.filter).length &&
      this.#topFilter !== undefined
    );
  }

  /** How many records it has, if there are more than it may read. */
  get partial(): number | undefined {
    return this.#whole.pageInfo?.hasNextPage ? this.#whole.data!.length : undefined;
  }

  get error(): unknown {
    return this.#queries.find(({ error }) => error)?.error;
  }

  retry(): void {
    for (const query of this.#queries) if (query.error) void query.refetch();
  }

  readAll(): void {
    this.#readsAll = true;
    this.host.requestUpdate();
  }

  setOpen(id: string, isOpen: boolean): void {
    this.#chosen.set(id, isOpen);
    this.host.requestUpdate();
  }

  showMore(id: string): void {
    this.#limits.set(id, this.#limitOf(id) * 2);
    this.host.requestUpdate();
  }

  /** The lines to draw, or `undefined` until the top level has come. */
  read(): TreeRow[] | undefined {
    const { isSearch, filter } = this.request()!;
    const search = isSearch ? JSON.stringify(filter) : undefined;
    if (search !== this.#search && search) this.#chosen.clear();
    this.#search = search;
    if (!this.#grow()) return undefined;
    const rows: TreeRow[] = [];
    // A stack, since a chain of parents may be deeper than the call stack.
    const stack = this.#rowsUnder(ROOT, 1).reverse();
    for (let row = stack.pop(); row; row = stack.pop()) {
      rows.push(row);
      if (row.isOpen) stack.push(...this.#rowsUnder(row.id, row.level + 1).reverse());
    }
    return rows;
  }

  get #queries(): QueryController<DataRecord[]>[] {
    return [this.#probe, this.#whole, ...this.#levels.all];
  }

  get #isLarge(): boolean {
    return this.request() !== undefined && this.#probe.pageInfo?.hasNextPage === true;
  }

  get #topFilter(): Values | undefined {
    const { resource, parent } = this.request()!;
    const { isNull } = traitsOf(this.#scope.admin!.gateway.provider, resource).nullFilters ?? {};
    return (
      isNull &&
      Object.fromEntries(
        Object.entries(isNull).map(([key, value]) => [key.replace('{field}', parent), value]),
      )
    );
  }

  #limitOf(id: string): number {
    return this.#limits.get(id) ?? STEP;
  }

  /** Arranges what has been read. A filter may have left out a match's ancestors, which are then looked up. */
  #grow(): boolean {
    const { resource, parent, filter, meta } = this.request()!;
    const parts = this.isLazy
      ? this.#levels.all.map(({ data }) => data)
      : [(this.#isLarge ? this.#whole : this.#probe).data];
    if (!parts[0]) return false;
    const ancestors = new Map<string, DataRecord>();
    this.#pending = new Set();
    if (Object.keys(filter).length || this.partial) {
      const known = new Set(parts[0].map(({ id }) => String(id)));
      for (const queue = [...parts[0]]; queue.length;) {
        const id = idOf(getPath(queue.pop(), parent)) as Identifier;
        if (!id || known.has(String(id))) continue;
        known.add(String(id));
        const { status, record } = this.#references.read(resource, id, meta);
        if (record) queue.push(ancestors.set(String(id), record).get(String(id))!);
        else if (status !== 'missing') this.#pending.add(String(id));
      }
    }
    const inputs = [parent, ...parts, ...ancestors.values()];
    if (!shallowEqual(inputs, this.#inputs))
      this.forest = new Forest([...ancestors.values(), ...parts.flatMap((part) => part ?? [])], parent);
    this.#inputs = inputs;
    return true;
  }

  #rowsUnder(parent: string, level: number): TreeRow[] {
    const { forest, isLazy } = this;
    // In a level that is read on demand, what hangs from a closed record is not lost, only out of sight.
    const children = forest.childrenOf(parent).filter(({ id }) => !isLazy || !forest.flaws.has(String(id)));
    const { total = -1, pageInfo } = this.#levels.get(parent) ?? {};
    const size = pageInfo?.hasNextPage ? total : children.length;
    const rows = children
      .slice(0, isLazy ? undefined : this.#limitOf(parent))
      .map((record, index): TreeRow => {
        const id = String(record.id);
        const own = this.#levels.get(id);
        const mayHaveChildren = forest.childrenOf(id).length > 0 || (isLazy && !own?.data);
        const isOpen = mayHaveChildren ? (this.#chosen.get(id) ?? this.#search !== undefined) : undefined;
        const flaw = this.#pending.has(forest.statedParent(id)) ? undefined : forest.flaws.get(id);
        return { id, record, level, position: index + 1, size, isOpen, isBusy: own && !own.data, flaw };
      });
    return rows.length === size || !rows.length
      ? rows
      : [...rows, { id: parent, level, position: rows.length + 1, size }];
  }
}
