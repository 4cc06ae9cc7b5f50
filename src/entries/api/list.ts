export { ListController, type ListRequest } from '../../controllers/list-controller.js';
export type { ColumnChoice, ColumnLayout, Columns, Density } from '../../state/list/columns.js';
export type { ListParams } from '../../state/list/list-params.js';
export {
  ListStore,
  type Exporter,
  type ListContent,
  type ListOptions,
  type RowClick,
} from '../../state/list/list-store.js';
export type { Selection } from '../../state/list/selection.js';
