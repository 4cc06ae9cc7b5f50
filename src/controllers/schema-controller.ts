import type { ReactiveController } from 'lit';
import type { FieldDefinition, ViewName } from '../data/schema/field-definition.js';
import { deepEqual } from '../data/values/paths.js';
import type { DataRecord, Values } from '../data/contract/types.js';
import { features } from '../loading/features.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';

export interface SchemaRequest {
  resource: string;
  view: ViewName;
  /** Records that the host already has. A list guesses from these alone; other views fetch a sample too. */
  records?: readonly Values[];
}

const SAMPLE = { pagination: { page: 1, perPage: 50 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** The fields of a view that declares none: its resource's, or else a guess from records. */
export class SchemaController implements ReactiveController {
  /** `undefined` until they are known. */
  fields?: FieldDefinition[];
  readonly #scope: ScopeController;
  readonly #sample: QueryController<DataRecord[]>;
  #hasAskedForGuesser = false;
  #guess?: { key: string; fields: FieldDefinition[] };

  constructor(
    private readonly host: Host,
    private readonly request: () => SchemaRequest | undefined | false | '',
  ) {
    this.#scope = ScopeController.of(host);
    this.#sample = new QueryController(host, () => {
      const wanted = request();
      if (!wanted || wanted.view === 'list' || this.#declared(wanted.resource)) return undefined;
      if (!this.#scope.admin?.can('list', wanted.resource)) return undefined;
      return { method: 'getList', resource: wanted.resource, params: SAMPLE, options: { staleTime: 60_000 } };
    });
    host.addController(this);
  }

  hostUpdate(): void {
    const { admin } = this.#scope;
    const request = admin && this.request();
    const all = request ? (this.#declared(request.resource) ?? this.#guessed(request)) : undefined;
    const fields =
      all && request
        ? admin.resources.fields(request.resource, request.view, all).flatMap((field) => {
            const changes = field.views?.[request.view];
            return changes ? { ...field, ...changes } : changes === false ? [] : field;
          })
        : undefined;
    if (!deepEqual(fields, this.fields)) this.fields = fields;
  }

  #declared(resource: string): FieldDefinition[] | undefined {
    const fields = this.#scope.admin?.resources.get(resource)?.fields;
    return fields?.length ? fields : undefined;
  }

  /** It loads when first needed, since an admin that declares its fields never guesses. */
  #guesser() {
    const guesser = features.want('guess');
    if (guesser || this.#hasAskedForGuesser) return guesser;
    this.#hasAskedForGuesser = true;
    void this.#scope.admin!.withFeature('guess', () => this.host.requestUpdate());
    return undefined;
  }

  /** A guess is made once, so that columns and inputs do not change type as the data changes. */
  #guessed({ resource, view, records = [] }: SchemaRequest): FieldDefinition[] | undefined {
    const names = this.#scope.admin!.resources.all.map(({ name }) => name);
    const key = JSON.stringify([resource, names, view === 'list' ? 0 : records[0]?.id]);
    if (this.#guess?.key === key) return this.#guess.fields;
    const guesser = this.#guesser();
    if (!guesser || this.#sample.isLoading) return undefined;
    const sample = [...records.slice(0, 200), ...(this.#sample.data ?? [])];
    if (!sample.length) return view === 'list' ? undefined : [];
    this.#guess = { key, fields: guesser.guessFields(sample, names) };
    return this.#guess.fields;
  }
}
