export {
  DeletedRecordsController,
  type DeletedRecordsRequest,
} from '../../controllers/deleted-records-controller.js';
export * from '../../controllers/method-controllers.js';
export { MutationController, type MutationRequest } from '../../controllers/mutation-controller.js';
export { SideEffectsController } from '../../controllers/side-effects-controller.js';
export type { QueryOptions, QueryRequest } from '../../state/queries/queries.js';
export type { WriteParams } from '../../state/writes/effects.js';
export type { MutationResult } from '../../state/writes/writer.js';
export type { MutationOptions } from '../../state/writes/request.js';
export type { MutationMode } from '../../state/writes/write.js';
