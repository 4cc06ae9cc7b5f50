import type { RecordOf, ResourceName } from '../data/contract/resources.js';
import type { Identifier } from '../data/contract/types.js';
import type { QueryOptions } from '../state/queries/queries.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';

export interface RecordRequest<Name extends ResourceName = ResourceName> {
  resource: Name;
  id: Identifier;
  options?: QueryOptions<RecordOf<Name>>;
}

/** Loads one record with `getOne`. An id from a URL is text, so a cached record lends it its own type. */
export class RecordController<Name extends ResourceName = ResourceName> extends QueryController<
  RecordOf<Name>
> {
  constructor(host: Host, request: () => RecordRequest<Name> | undefined | false | '') {
    const scope = ScopeController.of(host);
    super(host, () => {
      const wanted = request();
      if (!wanted) return undefined;
      const { resource, options } = wanted;
      const id = scope.admin?.queries.peek(resource, wanted.id)?.id ?? wanted.id;
      return { method: 'getOne', resource, params: { id }, options };
    });
  }
}
