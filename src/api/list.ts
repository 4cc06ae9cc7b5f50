export { ListController, type ListRequest } from '../controllers/list-controller.js';
export type { ListParams } from '../state/list/list-params.js';
export { ListStore, type ListContent } from '../state/list/list-store.js';
