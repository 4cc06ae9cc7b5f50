// Measures the CDN module against its byte budgets.
import { gzipSync } from 'node:zlib';

const FIRST_LIST_BUDGET = 68_000;
const ALL_ELEMENTS_BUDGET = 130_000;

/** `chunks` is the bundler's output. Prints the sizes, and returns whether both are within budget. */
export function checkBudgets(chunks) {
  const holding = (source) => {
    const chunk = chunks.find(({ moduleIds }) => moduleIds?.some((id) => id.endsWith(source)));
    if (!chunk) throw new Error(`No chunk holds ${source}.`);
    return chunk;
  };
  const bytesFor = (sources) => {
    const needed = new Set(sources.map(holding));
    for (const { imports } of needed) {
      for (const name of imports) needed.add(chunks.find(({ fileName }) => fileName === name));
    }
    const entry = chunks.find(({ fileName }) => fileName === 'strato-admin.js').source;
    return [entry, ...[...needed].map(({ code }) => code)].reduce(
      (sum, code) => sum + gzipSync(code, { level: 9 }).length,
      0,
    );
  };
  const firstList = ['src/cdn/strato-admin.ts', 'src/data/providers/simple-rest.ts'];
  const rows = [
    ['A first list, with a REST provider', bytesFor(firstList), FIRST_LIST_BUDGET],
    [
      'All elements',
      bytesFor(['src/cdn/strato-admin.ts', 'src/elements/form/form.ts', 'src/elements/detail/show.ts']),
      ALL_ELEMENTS_BUDGET,
    ],
  ];
  for (const [name, bytes, budget] of rows) {
    const verdict = bytes > budget ? 'OVER the budget of' : 'budget';
    console.log(`${name}: ${(bytes / 1000).toFixed(1)} kB gzip (${verdict} ${budget / 1000} kB)`);
  }
  return rows.every(([, bytes, budget]) => bytes <= budget);
}
