import { DELETED_RECORDS } from '../data/contract/call-provider.js';
import type { SortOrder } from '../data/contract/types.js';
import { ListController, type ListRequest } from './list-controller.js';
import { ScopeController, type Host } from './scope.js';

/** A list's request, in which `resource` narrows the trash to one resource. */
export type DeletedRecordsRequest = Partial<Omit<ListRequest, 'method'>> & {
  /** `canAccess` is not asked. */
  disableAuthentication?: boolean;
};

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

/** Whether the user may see the trash. `undefined` while the answer is on its way. */
export function maySeeTrash(host: Host, isPublic?: boolean): boolean | undefined {
  const scope = ScopeController.of(host);
  const query = { action: 'list_deleted_records', resource: DELETED_RECORDS };
  return scope.admin && (isPublic || scope.isPublic || scope.admin.auth.can(query));
}

/**
 * The paging, sort, filter and selection of the trash, for an element that draws it in its own way. It reads
 * nothing unless `canAccess` allows `list_deleted_records`.
 */
export class DeletedRecordsController extends ListController {
  readonly #isAllowed: () => boolean | undefined;

  constructor(host: Host, request: () => DeletedRecordsRequest | undefined | false = () => ({})) {
    const isAllowed = (wanted = request()) =>
      maySeeTrash(host, wanted ? wanted.disableAuthentication : false);
    super(host, () => {
      const wanted = request();
      return wanted && isAllowed(wanted) && trashRequest(wanted);
    });
    this.#isAllowed = isAllowed;
  }

  /** `false` if the user may not see the trash, and `undefined` while the answer is on its way. */
  get isAllowed(): boolean | undefined {
    return this.#isAllowed();
  }
}
