import { DELETED_RECORDS } from '../data/call-provider.js';
import type { SortOrder } from '../data/types.js';
import { ListController, type ListRequest } from './list-controller.js';
import type { Host } from './scope.js';

/** A list's request, in which `resource` narrows the trash to one resource. */
export type DeletedRecordsRequest = Partial<Omit<ListRequest, 'method'>>;

/** The trash as a list: ten entries a page, the newest first. */
export function trashRequest({ resource, defaults, filter, ...request }: DeletedRecordsRequest): ListRequest {
  const order: SortOrder = defaults?.order ?? (defaults?.sort ? 'ASC' : 'DESC');
  return {
    ...request,
    resource: DELETED_RECORDS,
    method: 'getListDeleted',
    defaults: { ...defaults, sort: defaults?.sort ?? 'deleted_at', order, perPage: defaults?.perPage ?? 10 },
    filter: resource ? { ...filter, resource } : filter,
  };
}

/** The paging, sort, filter and selection of the trash, for an element that draws it in its own way. */
export class DeletedRecordsController extends ListController {
  constructor(host: Host, request: () => DeletedRecordsRequest | undefined | false = () => ({})) {
    super(host, () => {
      const wanted = request();
      return wanted && trashRequest(wanted);
    });
  }
}
