/** The soft delete contract. It is that of react-admin's `ra-soft-delete`. */
import type { CreateMany } from '../contract/create-many.js';
import type {
  DataProvider,
  DataRecord,
  DeleteManyParams,
  DeleteParams,
  GetListParams,
  GetOneParams,
  Identifier,
  ListResult,
  Result,
} from '../contract/types.js';

/** An entry in the trash. Its `id` is its own, not the record's. */
export interface DeletedRecord extends DataRecord {
  resource: string;
  /** In ISO 8601. */
  deleted_at: string;
  deleted_by?: Identifier | null;
  data: DataRecord;
}

export interface SoftDeleteParams extends DeleteParams {
  authorId?: Identifier;
}

export interface SoftDeleteManyParams extends DeleteManyParams {
  authorId?: Identifier;
}

/** A record that was restored under another id. A restore lists these in `meta.reassigned`. */
export interface Reassignment {
  resource: string;
  previousId: Identifier;
  id: Identifier;
}

export interface SoftDeleteMethods {
  softDelete(resource: string, params: SoftDeleteParams): Promise<Result<DeletedRecord>>;
  softDeleteMany(resource: string, params: SoftDeleteManyParams): Promise<Result<DeletedRecord[]>>;
  getOneDeleted(params: GetOneParams): Promise<Result<DeletedRecord>>;
  getListDeleted(params: GetListParams): Promise<ListResult<DeletedRecord>>;
  restoreOne(params: DeleteParams): Promise<Result<DeletedRecord>>;
  restoreMany(params: DeleteManyParams): Promise<Result<DeletedRecord[]>>;
  hardDelete(params: DeleteParams): Promise<Result<Identifier>>;
  hardDeleteMany(params: DeleteManyParams): Promise<Result<Identifier[]>>;
  createMany: CreateMany;
}

export type SoftDeleteDataProvider = DataProvider & SoftDeleteMethods;
