import { DateFieldController } from '../../controllers/date-field-controller.js';
import { fill } from '../../controllers/fill.js';
import { QueryController } from '../../controllers/query-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import { compareValues } from '../../data/local/query-records.js';
import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { zoneOf } from '../../data/values/time-zones.js';
import { RANGE_NAMES, rangesNamed } from '../../state/figures/named-ranges.js';
import { figuresQuery, type Figures } from '../../state/figures/read-figures.js';
import { withoutKeys } from '../../state/list/filters.js';
import { groupFieldOf } from '../../state/resources/group-field.js';
import { filtersOf, type ListFilter } from './filter-conditions.js';

/** One thing to narrow a list to. */
export interface FacetOption {
  label: string;
  filter: Values;
}

const DEFAULT_RANGES = ['today', 'this-week', 'this-month', 'earlier'];

const REFERENCES = { pagination: { page: 1, perPage: 200 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** The options of a filter that is laid out as tabs or as facets: ranges, choices, records, or the values in use. */
export class FacetController {
  /** `undefined` if the filter is not on offer. */
  filter?: ListFilter;
  /** `undefined` until they are known. */
  options?: FacetOption[];
  readonly #scope: ScopeController;
  readonly #dates: DateFieldController;
  readonly #records: QueryController<DataRecord[]>;
  readonly #values: QueryController<Figures>;

  constructor(
    private readonly host: Host,
    private readonly declared: () => FieldDefinition,
    private readonly warn: (text: string) => void,
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    new StoreController(host, () => scope.value.list);
    host.addController({ hostUpdate: () => void (this.filter = scope.admin && this.#complete(declared())) });
    this.#dates = new DateFieldController(
      host,
      () => this.#ranges && { resource: this.#resource, source: declared().source },
    );
    this.#records = new QueryController(host, () => {
      const resource = this.filter?.input.reference;
      return (
        resource && scope.admin!.can('list', resource) && { method: 'getList', resource, params: REFERENCES }
      );
    });
    this.#values = new QueryController(host, () => {
      const { input } = this.filter ?? {};
      if (!input || input.reference || input.choices || this.#ranges || !this.#resource) return undefined;
      const { filter, shared } = this.#list.options;
      const params = { filter: { ...filter, ...shared }, groupBy: input.source };
      return figuresQuery(scope.admin!, this.#resource, params);
    });
    host.addController({ hostUpdate: () => void (this.options = this.filter && this.#read(this.filter)) });
  }

  /** The keys of the list's filter that it stands for. */
  get keys(): string[] {
    const own = this.filter?.conditions.flatMap(({ keys }) => keys) ?? [];
    return [...own, ...(this.options ?? []).flatMap(({ filter }) => Object.keys(filter))];
  }

  /** The list is narrowed by its keys, perhaps to something that is none of the options. */
  get isSet(): boolean {
    return this.keys.some((key) => this.#list.params.filter[key] !== undefined);
  }

  get chosen(): FacetOption | undefined {
    const { filter: current } = this.#list.params;
    const { keys } = this;
    const text = (value: unknown) => (value === undefined ? '' : `=${String(value)}`);
    return this.options?.find(({ filter }) => keys.every((key) => text(filter[key]) === text(current[key])));
  }

  get error(): unknown {
    return this.#records.error ?? this.#values.error;
  }

  /** There are more options than were read. */
  get isPartial(): boolean {
    const { data = [], total = 0, pageInfo } = this.#records;
    return (pageInfo?.hasNextPage ?? total > data.length) || this.#values.data?.partial !== undefined;
  }

  choose(option: FacetOption | undefined): void {
    this.#list.setFilter({ ...withoutKeys(this.#list.params.filter, this.keys), ...option?.filter });
  }

  get #list() {
    return this.#scope.value.list!;
  }

  get #resource(): string {
    return this.#list.content.resource;
  }

  get #ranges(): string[] | undefined {
    const { type = '' } = this.filter?.input ?? {};
    return (
      this.filter &&
      ((this.declared().ranges as string[] | undefined) ??
        (type.startsWith('date') ? DEFAULT_RANGES : undefined))
    );
  }

  #complete(filter: FieldDefinition): ListFilter | undefined {
    const admin = this.#scope.admin!;
    const { reference } =
      (!filter.type && groupFieldOf(admin.resources, this.#resource, filter.source)) || {};
    return filtersOf(admin, this.#list, [reference ? { ...filter, reference } : filter])[0];
  }

  #readRanges(names: string[]): FacetOption[] | undefined {
    if (!this.#resource || !this.#dates.isReady) return undefined;
    return rangesNamed(names, this.#scope.admin!.i18n, zoneOf(this.#dates.field)).flatMap((range, index) => {
      const filter = range && this.#dates.filterFor(range);
      if (!range) this.warn(`the range "${names[index]}" is unknown. Use ${RANGE_NAMES}.`);
      else if (!filter) this.warn('ranges need a data provider whose filterOperators can compare dates.');
      return filter ? { label: range.label, filter } : [];
    });
  }

  #read({ input, conditions }: ListFilter): FacetOption[] | undefined {
    if (this.#ranges) return this.#readRanges(this.#ranges);
    const { i18n, resources } = this.#scope.admin!;
    const key = conditions.find(({ operator }) => operator === 'eq')?.keys[0] ?? input.source;
    const option = (label: string, value: unknown) => ({ label, filter: { [key]: value } });
    if (input.choices) {
      return choicesOf(input).map((choice) => {
        const label = i18n.t(String(choice.name ?? choice.id));
        const { filter } = choice as { filter?: Values };
        return filter ? { label, filter: fill(this.host, filter) } : option(label, choice.id);
      });
    }
    const options = input.reference
      ? this.#records.data?.map((record) => option(resources.represent(input.reference, record), record.id))
      : this.#values.data?.groups.flatMap(({ key: value }) =>
          value == null ? [] : option(String(value), value),
        );
    return options?.sort((a, b) => compareValues(a.label, b.label));
  }
}
