export * from './chart.js';
export * from './count.js';
export * from './grid.js';
export * from './panel.js';
export * from './stat.js';
