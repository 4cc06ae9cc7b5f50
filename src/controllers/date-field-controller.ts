import { traitsOf } from '../data/contract/traits.js';
import type { DataRecord, Values } from '../data/contract/types.js';
import type { FieldDefinition } from '../data/schema/field-definition.js';
import { momentOf } from '../data/values/moments.js';
import { getPath } from '../data/values/paths.js';
import { zoneOf } from '../data/values/time-zones.js';
import { dayRangeFilter, type DayRange } from '../state/list/day-range.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';

const SAMPLE = { pagination: { page: 1, perPage: 10 }, sort: { field: 'id', order: 'DESC' }, filter: {} };

/** Turns ranges of days into filters on a field. It reads a few records first, to learn how the server writes it. */
export class DateFieldController {
  readonly #scope: ScopeController;
  readonly #sample: QueryController<DataRecord[]>;

  constructor(
    host: Host,
    private readonly subject: () => { resource: string; source: string } | undefined | false | '',
  ) {
    this.#scope = ScopeController.of(host);
    this.#sample = new QueryController(host, () => {
      const { resource } = subject() || {};
      return resource && { method: 'getList', resource, params: SAMPLE, options: { staleTime: Infinity } };
    });
  }

  get isReady(): boolean {
    return !this.subject() || !this.#sample.isPending;
  }

  /** A stored value, if any record of the sample has one. */
  get sample(): unknown {
    const { source = '' } = this.subject() || {};
    return this.#sample.data?.map((row) => getPath(row, source)).find((one) => one != null && one !== '');
  }

  /** As it is declared, or else as the sample shows it to be. */
  get field(): FieldDefinition {
    const { resource, source = '' } = this.subject() || {};
    const { resources } = this.#scope.admin!;
    const declared = resources.field(resource, source);
    const { conditions } =
      resources.get(resource)?.listing?.filters.find((one) => one.source === source) ?? {};
    const guessed = momentOf(this.sample)?.clock ? 'datetime' : 'date';
    const type = declared?.type.startsWith('date') ? declared.type : guessed;
    return { ...declared, conditions, source, type };
  }

  /** The zone in which the field's instants fall on a day. A plain date is never shifted. */
  get timeZone(): string {
    const { field } = this;
    return field.type === 'date'
      ? 'UTC'
      : (zoneOf(field) ?? new Intl.DateTimeFormat().resolvedOptions().timeZone);
  }

  /** `undefined` if the provider cannot compare. */
  filterFor(range: DayRange): Values | undefined {
    const { resource = '' } = this.subject() || {};
    const { filterOperators } = traitsOf(this.#scope.admin!.gateway.provider, resource);
    return dayRangeFilter(this.field, range, filterOperators, this.sample);
  }
}
