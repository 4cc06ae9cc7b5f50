import { DateFieldController } from '../../controllers/date-field-controller.js';
import { QueryController } from '../../controllers/query-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import type { DataRecord, ListResult, Values } from '../../data/contract/types.js';
import { instantOf } from '../../data/values/moments.js';
import { addDays } from '../../data/values/time-zones.js';
import { recordsQuery } from '../../state/list/records-query.js';
import type { Period } from './period.js';
import type { Ends } from './spans.js';

/** More would freeze the page, and could not be read on a calendar anyway. */
const MOST_RECORDS = 5000;

type Bound = [filter: Values | undefined, side: 'from' | 'to'];

/** Where the user's filter has a bound under the same key, the narrower of the two holds. */
function narrowed(filter: Values, bounds: Bound[]): Values | undefined {
  const result = { ...filter };
  for (const [bound, side] of bounds) {
    if (!bound) return undefined;
    for (const [key, value] of Object.entries(bound)) {
      const lead = Number(instantOf(result[key])) - Number(instantOf(value));
      if (!(side === 'from' ? lead > 0 : lead < 0)) result[key] = value;
    }
  }
  return result;
}

/** Reads every record of the list in scope that touches a period, and no other. */
export class PeriodController {
  readonly query: QueryController<DataRecord[]>;
  readonly #scope: ScopeController;
  readonly #start: DateFieldController;
  readonly #end: DateFieldController;

  constructor(
    host: Host,
    private readonly settings: () => { start?: string; end?: string; period: Period },
  ) {
    this.#scope = ScopeController.of(host);
    const fieldFor = (name: 'start' | 'end') =>
      new DateFieldController(host, () => {
        const [resource, source] = [this.#scope.value.list?.content.resource, settings()[name]];
        return resource && source && { resource, source };
      });
    this.#start = fieldFor('start');
    this.#end = fieldFor('end');
    this.query = new QueryController(host, () => this.#request());
  }

  /** `undefined` until the fields' types are known. */
  get ends(): Ends | undefined {
    const { start, end } = this.settings();
    if (!start || !this.#scope.value.list?.matching || !this.#start.isReady || !this.#end.isReady)
      return undefined;
    const first = this.#start.field;
    const { admin, list } = this.#scope.value;
    // An end that is not declared, and that no record has yet, is of the start's type.
    const isKnown =
      this.#end.sample !== undefined ||
      admin!.resources.field(list!.content.resource, end)?.type.startsWith('date');
    return {
      start: first,
      end: end ? (isKnown ? this.#end.field : { ...this.#end.field, type: first.type }) : undefined,
    };
  }

  get samples(): unknown[] {
    return [this.#start.sample, this.#end.sample];
  }

  /**
   * One filter for what starts in the period, and with an end one for what started earlier and reaches into it. A
   * single filter would lose the records that have no end. `undefined` if the provider cannot compare.
   */
  get filters(): Values[] | undefined {
    const { end, period } = this.settings();
    const { first, last } = period;
    const { filter } = this.#scope.value.list!.matching!;
    const within = narrowed(filter, [
      [this.#start.filterFor({ first }), 'from'],
      [this.#start.filterFor({ last }), 'to'],
    ]);
    if (!within || !end) return within && [within];
    const reaching = narrowed(filter, [
      [this.#start.filterFor({ last: addDays(first, -1) }), 'to'],
      [this.#end.filterFor({ first }), 'from'],
    ]);
    return reaching && [within, reaching];
  }

  get isPartial(): boolean {
    return this.query.pageInfo?.hasNextPage === true;
  }

  #request() {
    const filters = this.ends && this.filters;
    if (!filters) return undefined;
    const { admin, list } = this.#scope.value;
    const { resource } = list!.content;
    const { meta } = list!.matching!;
    const sort = { field: 'id', order: 'ASC' } as const;
    const parts = filters.map((filter) =>
      recordsQuery(admin!.gateway, resource, { filter, sort, meta }, MOST_RECORDS),
    );
    const read = async (signal: AbortSignal) => {
      const replies = (await Promise.all(parts.map((part) => part.read!(signal)))) as ListResult[];
      const byId = new Map(replies.flatMap(({ data }) => data).map((one) => [String(one.id), one]));
      return {
        data: [...byId.values()],
        pageInfo: { hasNextPage: replies.some(({ pageInfo }) => pageInfo!.hasNextPage) },
      };
    };
    return { method: 'getList', resource, params: { filters, meta }, read };
  }
}
