/** A controller for each method of the provider: `QueryController` or `MutationController`, with its types. */
import type { DeletedRecord, SoftDeleteManyParams, SoftDeleteParams } from '../data/soft-delete/types.js';
import type { DataOf, ParamsOf } from '../data/contract/calls.js';
import type { IfDeclared, ResourceName } from '../data/contract/resources.js';
import type * as Data from '../data/contract/types.js';
import type { QueryOptions } from '../state/queries/queries.js';
import type { MutationOptions } from '../state/writes/request.js';
import { MutationController, type MutationRequest } from './mutation-controller.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';

/** `resource` is by default the one in scope. */
interface Request<Params, Options, Name = string> {
  resource?: Name;
  params?: Params;
  options?: Options;
}

type Read<Params, Result, Name = string> = () =>
  Request<Params, QueryOptions<Result>, Name> | undefined | false | '';

export type ReadsOne<Params, Default = Data.DataRecord> = new <Row = Default>(
  host: Host,
  request: Read<Params, Row>,
) => QueryController<Row>;

export type ReadsMany<Params, Default = Data.DataRecord> = new <Row = Default>(
  host: Host,
  request: Read<Params, Row[]>,
) => QueryController<Row[]>;

export type Writes<Params extends object, Default> = new <Result = Default>(
  host: Host,
  request?: () => Request<Partial<Params>, MutationOptions>,
) => MutationController<Result, Params>;

/** Once resources are declared, the type argument is the resource's name, and follows from `resource`. */
type Reader<Method, Undeclared> = IfDeclared<
  new <Name extends ResourceName = ResourceName>(
    host: Host,
    request: Read<ParamsOf<Method, Name>, DataOf<Method, Name>, Name>,
  ) => QueryController<DataOf<Method, Name>>,
  Undeclared
>;

type Writer<Method, Undeclared> = IfDeclared<
  new <Name extends ResourceName = ResourceName>(
    host: Host,
    request?: () => Request<Partial<ParamsOf<Method, Name>>, MutationOptions, Name>,
  ) => MutationController<DataOf<Method, Name>, ParamsOf<Method, Name> & object>,
  Undeclared
>;

/** Providers written for react-admin count on all three being there. */
const LIST = { pagination: { page: 1, perPage: 25 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

const reads = (method: string, defaults?: object) =>
  class extends QueryController {
    constructor(host: Host, request: Read<object, unknown>) {
      const scope = ScopeController.of(host);
      super(host, () => {
        const wanted = request();
        if (!wanted) return undefined;
        const resource = wanted.resource ?? scope.value.resource ?? '';
        return { ...wanted, method, resource, params: { ...defaults, ...wanted.params } };
      });
    }
  } as never;

const writes = (method: string) =>
  class extends MutationController {
    constructor(host: Host, request?: () => Omit<MutationRequest, 'method'>) {
      super(host, () => ({ ...request?.(), method }));
    }
  } as never;

type Ids = Data.Identifier[];

export const GetListController: Reader<'getList', ReadsMany<Data.GetListParams>> = reads('getList', LIST);
export const GetOneController: Reader<'getOne', ReadsOne<Data.GetOneParams>> = reads('getOne');
export const GetManyController: Reader<'getMany', ReadsMany<Data.GetManyParams>> = reads('getMany');
export const GetManyReferenceController: Reader<
  'getManyReference',
  ReadsMany<Data.GetListParams & Pick<Data.GetManyReferenceParams, 'target' | 'id'>>
> = reads('getManyReference', LIST);
export const GetListDeletedController: ReadsMany<Data.GetListParams, DeletedRecord> = reads(
  'getListDeleted',
  {
    ...LIST,
    sort: { field: 'deleted_at', order: 'DESC' },
  },
);
export const GetOneDeletedController: ReadsOne<Data.GetOneParams, DeletedRecord> = reads('getOneDeleted');

export const CreateController: Writer<'create', Writes<Data.CreateParams, Data.DataRecord>> = writes(
  'create',
);
export const UpdateController: Writer<'update', Writes<Data.UpdateParams, Data.DataRecord>> = writes(
  'update',
);
export const UpdateManyController: Writer<'updateMany', Writes<Data.UpdateManyParams, Ids>> = writes(
  'updateMany',
);
export const DeleteController: Writer<'delete', Writes<Data.DeleteParams, Data.DataRecord>> = writes(
  'delete',
);
export const DeleteManyController: Writer<'deleteMany', Writes<Data.DeleteManyParams, Ids>> = writes(
  'deleteMany',
);
export const CreateManyController: Writer<
  'createMany',
  Writes<Data.CreateManyParams, Data.DataRecord[]>
> = writes('createMany');
export const SoftDeleteController: Writer<'softDelete', Writes<SoftDeleteParams, DeletedRecord>> = writes(
  'softDelete',
);
export const SoftDeleteManyController: Writer<
  'softDeleteMany',
  Writes<SoftDeleteManyParams, DeletedRecord[]>
> = writes('softDeleteMany');
export const RestoreOneController: Writes<Data.DeleteParams, DeletedRecord> = writes('restoreOne');
export const RestoreManyController: Writes<Data.DeleteManyParams, DeletedRecord[]> = writes('restoreMany');
export const HardDeleteController: Writes<Data.DeleteParams, Data.Identifier> = writes('hardDelete');
export const HardDeleteManyController: Writes<Data.DeleteManyParams, Ids> = writes('hardDeleteMany');
