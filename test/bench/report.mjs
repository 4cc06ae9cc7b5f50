// The measures, their targets, and the tables of docs/performance.md.
import { format } from 'prettier';
import { STOPS } from './alone.mjs';
import { SIZES } from './growth.mjs';
import { LAYOUT_SIZES } from './layouts.mjs';

const number = (value) =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 1 ? 2 : value < 100 ? 1 : 0 });
const ms = (value) => `${number(value)} ms`;
const kB = (bytes) => `${number(bytes / 1e3)} kB`;
const MB = (bytes) => `${number(bytes / 1e6)} MB`;

/** `gain` is the least that react-admin's figure over ours may be, and `nearFloor` the most that ours over the floor's may. */
const RACE_ROWS = {
  bytes: { label: 'Gzip JS and CSS loaded for the first 25 rows', unit: kB },
  start: { label: 'Cold start to 25 rows', gain: 4.5 },
  throttled: { label: 'The same on a slow phone (wall)', nearFloor: 1.25 },
  preloaded: { label: 'The same, with the preload lines in the page' },
  resources: { label: 'Cold start with 50 more resources' },
  next: { label: 'Next page of 25', gain: 12 },
  show: { label: 'Show 1,000 rows', gain: 80 },
  sort: { label: 'Sort 1,000 rows', gain: 120 },
  tick: { label: 'First tick in 1,000 rows', gain: 25 },
  all: { label: 'Select all 1,000', gain: 25 },
  heap: { label: 'JS heap with 1,000 rows', unit: MB, gain: 45 },
  heapData: { label: 'The same without compiled code', unit: MB },
  wide: { label: 'Open a table of 50 columns' },
  form100: { label: 'First opening of a 100-input form', gain: 4 },
  slowFirst: { label: 'The same on a slow phone, to its first screen (wall)', gain: 3 },
  slowForm: { label: 'The same on a slow phone, to its last input (wall)', gain: 3 },
  rested100: { label: 'The 100-input form after a rest, in which its code has come' },
  form1000: { label: 'First opening of a 1,000-input form', gain: 6 },
  key: { label: 'A keystroke in that form', nearFloor: 1 },
};

const LATENCY_ROWS = {
  lateNext: { label: 'Next page' },
  aheadNext: { label: 'Next page, with `prefetch`' },
  lateRecord: { label: 'Open a record' },
  aheadRecord: { label: 'Open a record, with `prefetch`' },
  slowRecord: { label: 'Cold start to a record, on a slow phone' },
  slowList: { label: 'Cold start to 25 rows, on a slow phone' },
  firstPage: { label: 'The same, with `first-page`' },
  http: { label: 'The same list from a real server, through `api`' },
};

const DASHBOARD_ROWS = {
  firstDashboard: { label: 'Cold start' },
  slowDashboard: { label: 'The same on a slow phone (wall)' },
  laterDashboard: { label: 'Come back to it' },
};

const VISIT_ROWS = {
  visitHeap: { label: 'JS heap', unit: MB },
  visitData: { label: 'The same without compiled code', unit: MB, most: 1.1 },
  visitNodes: { label: 'DOM nodes', unit: number, most: 1 },
  visitListeners: { label: 'Event listeners', unit: number, most: 1 },
};

/** `most` is how many times the figure may grow with ten times the data. For "not at all" it leaves room for noise. */
const GROWTH_ROWS = {
  showMany: { label: 'Show all rows on one page', most: 12 },
  scroll: { label: 'Scroll to another part of that page', most: 12 },
  nodes: { label: 'DOM nodes of the whole admin on that page', unit: number, most: 1.2 },
  search: { label: '`localProvider`: search', most: 12 },
  sortLocal: { label: '`localProvider`: sort by text', most: 12 },
  write: { label: '`localProvider`: one write', most: 1.2 },
  preview: { label: 'CSV import: read, check and preview', most: 12 },
  importRows: { label: 'CSV import: write', most: 12 },
  importHeap: { label: 'CSV import: heap held at the end', unit: MB, most: 12 },
};

const LAYOUT_ROWS = {
  openBoard: { label: 'Open a board of four columns, with sums', most: 12 },
  moveCard: { label: 'Move a card, write it, and read the columns again', most: 12 },
  openTree: { label: 'Open a tree', most: 12 },
  expand: { label: 'Open one of its items', most: 12 },
};

function median(values) {
  if (!values) return NaN;
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const cell = (value, unit) => (Number.isNaN(value) ? '' : unit(value));
const ratio = (value) => cell(value, () => `${value.toFixed(value < 10 ? 2 : 1)}×`);
const verdict = (target, isMissed) => `${target}${isMissed ? ', **missed**' : ''}`;

function raceRow({ label, unit = ms, gain, nearFloor }, samples) {
  const [ours, theirs, floor] = ['strato', 'react-admin', 'floor'].map((name) => median(samples[name]));
  const figures = [ours, theirs, floor].map((value) => cell(value, unit));
  if (nearFloor) {
    const overFloor = ours / floor;
    return [
      label,
      ...figures,
      ratio(theirs / ours),
      verdict(`at most ${nearFloor}× the floor: ${ratio(overFloor)}`, overFloor > nearFloor),
    ];
  }
  return [label, ...figures, ratio(theirs / ours), gain ? verdict(`${gain}×`, theirs / ours < gain) : ''];
}

function growthRow({ label, unit = ms, most }, samples) {
  const [small, large] = Object.values(samples).map(median);
  return [
    label,
    unit(small),
    unit(large),
    ratio(large / small),
    most ? verdict(`at most ${most}×`, large / small > most) : '',
  ];
}

const SHARES = {
  kit: "The kit's script",
  calls: 'Its calls to the browser',
  drawing: 'Style, layout, paint',
  other: 'Other browser work',
  bench: 'Provider and probe',
};

/** `shares[measure]` lists how each sample's time was divided. Gives Markdown. */
export function reportShares(shares) {
  const rows = Object.entries(shares).map(([name, samples]) => [
    { ...RACE_ROWS, ...DASHBOARD_ROWS, ...GROWTH_ROWS, ...LAYOUT_ROWS }[name]?.label ?? name,
    ...Object.keys(SHARES).map((part) => `${Math.round(100 * median(samples.map((one) => one[part])))}%`),
  ]);
  const header = ['Measure', ...Object.values(SHARES)];
  const lines = [header, header.map((_, place) => (place ? '--:' : '--')), ...rows];
  return format(lines.map((row) => `| ${row.join(' | ')} |\n`).join(''), { parser: 'markdown' });
}

/** `samples[measure][contender or size]` lists what was measured. Gives Markdown. */
export function report(samples) {
  const table = (header, measures, toRow) => {
    const rows = Object.entries(measures).flatMap(([name, measure]) =>
      samples[name] ? [toRow(measure, samples[name])] : [],
    );
    const rule = header.map((title, place) => (place && title !== 'Target' ? '--:' : '--'));
    return rows.length ? [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('') : '';
  };
  const tables = [
    table(['Measure', 'Strato Admin', 'react-admin', 'Floor', 'Gain', 'Target'], RACE_ROWS, raceRow),
    table(
      ['With 100 ms of API latency (wall)', 'Strato Admin', 'react-admin', 'Floor', 'Gain'],
      LATENCY_ROWS,
      (...args) => raceRow(...args).slice(0, -1),
    ),
    table(['The dashboard', 'Time'], DASHBOARD_ROWS, ({ label }, { strato }) => [label, ms(median(strato))]),
    table(['After navigations', ...STOPS.map(number), 'Growth', 'Target'], VISIT_ROWS, growthRow),
    table(['Measure', ...SIZES.map(number), 'Growth', 'Target'], GROWTH_ROWS, growthRow),
    table(['Measure', ...LAYOUT_SIZES.map(number), 'Growth', 'Target'], LAYOUT_ROWS, growthRow),
  ];
  return format(tables.join('\n'), { parser: 'markdown' });
}
