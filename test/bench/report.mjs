// The measures, their targets, and the tables of docs/performance.md.
import { format } from 'prettier';
import { SIZES } from './growth.mjs';

const number = (value) =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 1 ? 2 : value < 100 ? 1 : 0 });
const ms = (value) => `${number(value)} ms`;
const kB = (bytes) => `${number(bytes / 1e3)} kB`;
const MB = (bytes) => `${number(bytes / 1e6)} MB`;

/** `gain` is the least that react-admin's figure over ours may be, and `nearFloor` the most that ours over the floor's may. */
const RACE_ROWS = {
  bytes: { label: 'Gzip JS and CSS loaded for the first 25 rows', unit: kB, gain: 5 },
  start: { label: 'Cold start to 25 rows', gain: 4 },
  throttled: { label: 'The same with 4× CPU throttling, 10 Mbit/s, 40 ms (wall time)', gain: 3 },
  next: { label: 'Next page of 25', gain: 10 },
  show: { label: 'Show 1,000 rows', gain: 40 },
  sort: { label: 'Sort 1,000 rows', gain: 60 },
  tick: { label: 'Tick one of 1,000 rows', gain: 25 },
  all: { label: 'Select all 1,000', gain: 25 },
  form100: { label: 'Open the 100-input form', gain: 5 },
  form1000: { label: 'Open the 1,000-input form', gain: 5 },
  early100: { label: 'Open the 100-input form before the prefetch' },
  early1000: { label: 'Open the 1,000-input form before the prefetch' },
  key: { label: 'A keystroke in the 1,000-input form', nearFloor: 1.3 },
  heap: { label: 'JS heap with 1,000 rows', unit: MB, gain: 20 },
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
  const [small, large] = SIZES.map((size) => median(samples[size]));
  return [
    label,
    unit(small),
    unit(large),
    ratio(large / small),
    verdict(`at most ${most}×`, large / small > most),
  ];
}

/** `samples[measure][contender or size]` lists what was measured. Gives Markdown. */
export function report(samples) {
  const table = (header, measures, toRow) => {
    const rows = Object.entries(measures).flatMap(([name, measure]) =>
      samples[name] ? [toRow(measure, samples[name])] : [],
    );
    const rule = header.map((_, place) => (place && place < header.length - 1 ? '--:' : '--'));
    return rows.length ? [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('') : '';
  };
  const tables = [
    table(['Measure', 'Strato Admin', 'react-admin', 'Floor', 'Gain', 'Target'], RACE_ROWS, raceRow),
    table(['Measure', ...SIZES.map(number), 'Growth', 'Target'], GROWTH_ROWS, growthRow),
  ];
  return format(tables.join('\n'), { parser: 'markdown' });
}
