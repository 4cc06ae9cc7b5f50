/** Our types under the names that react-admin's packages import. */
import type { DataRecord, Identifier, ListResult, Result } from '../data/contract/types.js';

export type {
  CreateParams,
  DataProvider,
  DataRecord as RaRecord,
  DeleteManyParams,
  DeleteParams,
  GetListParams,
  GetManyParams,
  GetManyReferenceParams,
  GetOneParams,
  Identifier,
  Pagination as PaginationPayload,
  Sort as SortPayload,
  UpdateManyParams,
  UpdateParams,
  Values as FilterPayload,
} from '../data/contract/types.js';
export type { I18nProvider } from '../i18n/types.js';
export type { AuthProvider, Identity as UserIdentity } from '../state/auth/auth.js';

export type GetListResult<Row = DataRecord> = ListResult<Row>;
export type GetManyReferenceResult<Row = DataRecord> = ListResult<Row>;
export type GetManyResult<Row = DataRecord> = Result<Row[]>;
export type GetOneResult<Row = DataRecord> = Result<Row>;
export type CreateResult<Row = DataRecord> = Result<Row>;
export type UpdateResult<Row = DataRecord> = Result<Row>;
export type DeleteResult<Row = DataRecord> = Result<Row>;
export type UpdateManyResult = Partial<Result<Identifier[]>>;
export type DeleteManyResult = Partial<Result<Identifier[]>>;

export interface Locale {
  locale: string;
  name: string;
}

export interface TranslationMessages {
  [key: string]: TranslationMessages | string | undefined;
}

export type OnSuccess = (data?: unknown, variables?: unknown, context?: unknown) => void;
export type OnError = (error?: unknown, variables?: unknown, context?: unknown) => void;
