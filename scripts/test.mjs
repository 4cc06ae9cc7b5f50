// Runs the tests: all of them, or the files and folders named on the command line.
//   *.node.ts in Node, *.test.ts in a browser on the source, *.e2e.ts in a browser on the built package.
import { filesIn, runNode } from './run.mjs';

const wanted = process.argv.slice(2);
/** These take minutes, or more than npm, so they have commands of their own. */
const APART = /^test\/((hosts|bench|backends|docs)\/|e2e\/(demo|shop|chinook|faults)\.)/;
const files = filesIn('test').filter((file) =>
  wanted.length ? wanted.some((path) => file.startsWith(path)) : !APART.test(file),
);
const [node, browser, e2e] = ['.node.ts', '.test.ts', '.e2e.ts'].map((end) =>
  files.filter((file) => file.endsWith(end)),
);
if (!node.length && !browser.length && !e2e.length) throw new Error(`No tests match ${wanted.join(' ')}.`);

const nodeTest = (list) =>
  runNode(
    '--import',
    'tsx',
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=2',
    '--test-timeout=900000',
    ...list,
  );

if (node.length) nodeTest(node);
if (browser.length) runNode('node_modules/@web/test-runner/dist/bin.js', ...browser);
if (e2e.length) {
  // The CDN module is enough for a quick run of a few files.
  const needsPackage = e2e.some((file) => /hosts|package|release|docs/.test(file));
  runNode('scripts/build.mjs', ...(wanted.length && !needsPackage ? ['--cdn'] : []));
  nodeTest(e2e);
}
