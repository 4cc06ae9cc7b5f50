/** What each method of the provider takes and gives, for one declared resource. */
import type { PathOf, RecordOf, ResourceName, ValuesOf } from './resources.js';
import type * as Data from './types.js';

export interface SortOf<Name extends ResourceName> {
  field: PathOf<Name>;
  order: Data.SortOrder;
}

/** `filter` stays open, since its keys are the API's own: `q`, `price_gte`. */
export interface ListParamsOf<Name extends ResourceName> extends Omit<Data.GetListParams, 'sort' | 'sorts'> {
  sort?: SortOf<Name>;
  sorts?: SortOf<Name>[];
}

interface Call<Params, Reply> {
  params: Params;
  reply: Reply;
}

export interface ReadCalls<Name extends ResourceName> {
  getList: Call<ListParamsOf<Name>, Data.ListResult<RecordOf<Name>>>;
  getOne: Call<Data.GetOneParams, Data.Result<RecordOf<Name>>>;
  getMany: Call<Data.GetManyParams, Data.Result<RecordOf<Name>[]>>;
  getManyReference: Call<
    ListParamsOf<Name> & { target: PathOf<Name>; id: Data.Identifier },
    Data.ListResult<RecordOf<Name>>
  >;
}

interface One<Name extends ResourceName> extends Data.CallParams {
  id: Data.Identifier;
  previousData?: RecordOf<Name>;
}

type Author = { authorId?: Data.Identifier };

/** An entry in the trash, holding a record of this resource. */
export interface DeletedRecordOf<Name extends ResourceName> extends Data.DataRecord {
  resource: Name;
  deleted_at: string;
  deleted_by?: Data.Identifier | null;
  data: RecordOf<Name>;
}

export interface WriteCalls<Name extends ResourceName> {
  create: Call<Data.CallParams & { data: ValuesOf<Name> }, Data.Result<RecordOf<Name>>>;
  createMany: Call<Data.CallParams & { data: ValuesOf<Name>[] }, Data.Result<RecordOf<Name>[]>>;
  update: Call<One<Name> & { data: ValuesOf<Name> }, Data.Result<RecordOf<Name>>>;
  updateMany: Call<Data.DeleteManyParams & { data: ValuesOf<Name> }, Data.Result<Data.Identifier[]>>;
  delete: Call<One<Name>, Data.Result<RecordOf<Name>>>;
  deleteMany: Call<Data.DeleteManyParams, Data.Result<Data.Identifier[]>>;
  softDelete: Call<One<Name> & Author, Data.Result<DeletedRecordOf<Name>>>;
  softDeleteMany: Call<Data.DeleteManyParams & Author, Data.Result<DeletedRecordOf<Name>[]>>;
}

export type Calls<Name extends ResourceName> = ReadCalls<Name> & WriteCalls<Name>;

/** The methods that are typed by their resource. Every other is the provider's own, and takes what it likes. */
export type TypedMethod = keyof ReadCalls<never> | keyof WriteCalls<never>;

export type ParamsOf<Method, Name extends ResourceName, Otherwise = never> = Method extends TypedMethod
  ? Calls<Name>[Method]['params']
  : Otherwise;

export type ReplyOf<Method, Name extends ResourceName, Otherwise = Data.Result> = Method extends TypedMethod
  ? Calls<Name>[Method]['reply']
  : Otherwise;

export type DataOf<Method, Name extends ResourceName> = ReplyOf<Method, Name>['data'];
