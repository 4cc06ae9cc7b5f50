/** Defines every element. */
export * from './actions/index.js';
export * from './board/board.js';
export * from './calendar/calendar.js';
export * from './dashboard/index.js';
export * from './detail/index.js';
export * from './form/index.js';
export * from './history/history.js';
export * from './list/index.js';
import './live/edit-lock.js';
export * from './relations/index.js';
export * from './shell/index.js';
export * from './trash/index.js';
export * from './tree/tree.js';
export * from './tree/tree-input.js';
