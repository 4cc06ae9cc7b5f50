export type { QueryOptions, QueryRequest } from '../state/queries/queries.js';
export type { MutationOptions, MutationResult } from '../state/writes/mutate.js';
export type { MutationMode } from '../state/writes/write-queue.js';
