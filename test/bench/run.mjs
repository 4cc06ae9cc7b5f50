// Runs the benchmark from the repository's root, and prints its tables. docs/performance.md gives the method.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.mjs';
import { ALONE, STOPS, VISITS } from './alone.mjs';
import { GROWTH, SIZES } from './growth.mjs';
import { LAYOUT_SIZES, LAYOUTS } from './layouts.mjs';
import { RACES } from './race.mjs';
import { report, reportShares } from './report.mjs';
import { CONTENDERS, startSite } from './site.mjs';
import { Tab } from './tab.mjs';

/** The scenarios that only the kit runs, each with the sizes that it runs at. */
const SIZED = [
  [ALONE, ['strato']],
  [VISITS, STOPS],
  [GROWTH, SIZES],
  [LAYOUTS, LAYOUT_SIZES],
];
const SCENARIOS = Object.assign({}, RACES, ...SIZED.map(([scenarios]) => scenarios));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  const { values } = parseArgs({
    options: {
      scenarios: { type: 'string' },
      contenders: { type: 'string' },
      samples: { type: 'string', default: '5' },
      profile: { type: 'boolean' },
      shares: { type: 'boolean' },
    },
  });
  const choose = (flag, known) => {
    const names = values[flag]?.split(',') ?? known;
    const unknown = names.find((name) => !known.includes(name));
    return unknown === undefined ? names : fail(`--${flag}: "${unknown}" is not one of ${known.join(', ')}.`);
  };
  if (!/^[1-9]\d*$/.test(values.samples))
    fail(`--samples: "${values.samples}" is not a whole number above 0.`);
  return {
    scenarios: choose('scenarios', Object.keys(SCENARIOS)),
    contenders: values.shares ? ['strato'] : choose('contenders', CONTENDERS),
    count: Number(values.samples),
    watch: ['profile', 'shares'].find((flag) => values[flag]),
  };
}

const { scenarios, contenders, count, watch } = readOptions();
const versions = [];
if (contenders.includes('react-admin')) {
  const { status } = spawnSync(process.execPath, ['../../scripts/install.mjs'], {
    cwd: 'test/bench',
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) fail('Could not install the packages of test/bench/.');
  const { dependencies } = JSON.parse(readFileSync('test/bench/package.json', 'utf8'));
  versions.push(`react-admin ${dependencies['react-admin']}`, `React ${dependencies.react}`);
}

const site = await startSite(contenders, watch === 'profile');
const { executablePath, args } = await findChromium();
const browser = await chromium.launch({ executablePath, args });
const samples = {};
const shares = {};
try {
  for (let round = 0; round < count; round++) {
    for (const name of scenarios) {
      const [, sizes] = SIZED.find(([scenarios]) => name in scenarios) ?? [];
      const entrants = name in RACES ? contenders : contenders.includes('strato') ? sizes : [];
      // Each round starts with another entrant, so that none always runs in the wake of the same one.
      for (const entrant of entrants.map((_, place) => entrants[(place + round) % entrants.length])) {
        const tab = await Tab.open(browser, site.origin, watch);
        const measured = Object.entries(await SCENARIOS[name](tab, entrant));
        await tab.close();
        for (const [measure, value] of measured) ((samples[measure] ??= {})[entrant] ??= []).push(value);
        for (const [measure, parts] of Object.entries(tab.shares)) (shares[measure] ??= []).push(parts);
        console.error(
          `${round + 1}/${count} ${entrant}: ${measured.map(([measure, value]) => `${measure} ${value.toFixed(1)}`).join(', ')}`,
        );
      }
    }
  }
  const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
  console.log(`\n${await (watch === 'shares' ? reportShares(shares) : report(samples))}`);
  console.log(
    `Medians of ${count} samples. ${machine}; ${[`Chromium ${browser.version()}`, ...versions].join(', ')}.`,
  );
  console.error(`The run took ${Math.round(process.uptime())} s.`);
} finally {
  await browser.close();
  site.close();
}
