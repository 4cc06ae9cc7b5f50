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

/** Loads one record with `getOne`. */
export class RecordController<Name extends ResourceName = ResourceName> extends QueryController<
  RecordOf<Name>
> {
  constructor(host: Host, request: () => RecordRequest<Name> | undefined | false | '') {
    const scope = ScopeController.of(host);
    super(host, () => {
      const wanted = request();
      if (!wanted) return undefined;
      return { ...scope.admin!.queries.recordRequest(wanted.resource, wanted.id), options: wanted.options };
    });
  }
}
