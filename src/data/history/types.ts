/** The provider methods for history. They are those of react-admin's history package, with a few more fields. */
import type { DataRecord, Identifier, PageInfo, Pagination, Result, Values } from '../contract/types.js';

export interface Revision extends DataRecord {
  resource: string;
  recordId: Identifier;
  /** When it was made, in ISO 8601. */
  date: string;
  /** `update` if it is absent. */
  action?: 'create' | 'update' | 'delete';
  /** The fields that changed, afterwards. Without `previousData`, the whole record. */
  data: Values;
  previousData?: Values | null;
  authorId?: Identifier | null;
  authorName?: string;
  message?: string;
  description?: string;
}

export type NewRevision = Pick<Revision, 'recordId' | 'data'> & Partial<Revision>;

export interface HistoryMethods {
  /** The newest first. The resource `*` stands for all, and no `recordId` for all of a resource's records. */
  getRevisions(
    resource: string,
    params: { recordId?: Identifier; pagination?: Pagination },
  ): Promise<Result<Revision[]> & { total?: number; pageInfo?: PageInfo }>;
  addRevision(resource: string, params: NewRevision): Promise<Result<Revision>>;
  deleteRevisions(resource: string, params: { recordId: Identifier }): Promise<Result<Identifier[]>>;
}
