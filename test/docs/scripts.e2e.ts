// Every script sample in the manual compiles. compile-samples.ts says which names a sample may take for granted.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { installDependencies } from '../../scripts/hosts.mjs';
import { FRAMEWORKS, mistakesIn, scriptsIn } from './compile-samples.js';
import { pages } from './fences.js';

const fence = (lang, code) => ['```' + lang, code, '```'].join('\n');

const MISTAKEN = [
  fence('js', `admin.notifi('Saved');`),
  fence('js', `import { nope } from '/static/strato/strato-admin.js';`),
  fence('js', `admin.notify(token);`),
  '<!-- given: token, other: StratoList -->',
  fence('js', `admin.notify(token, other.nope);`),
  fence('ts', `document.querySelector('strato-admin').refresh();`),
  fence('html', `<p>\n<script type="module">\n  list.perPage = 'many';\n</script>`),
  fence('js', `import 'strato-admin/nope';`),
].join('\n');

installDependencies(FRAMEWORKS);
const samples = pages().flatMap((file) => scriptsIn(readFileSync(file, 'utf8'), file));
const mistakes = mistakesIn([...samples, ...scriptsIn(MISTAKEN, 'mistaken')]);
const isPlanted = (mistake) => mistake.startsWith('mistaken:');

it(`compiles the manual's ${samples.length} script samples`, () => {
  assert.ok(samples.length > 30);
  const found = mistakes.filter((mistake) => !isPlanted(mistake));
  assert.ok(!found.length, `\n${found.join('\n')}\n`);
});

it('finds the mistakes that are planted in samples', () => {
  const lines = mistakes.filter(isPlanted).map((mistake) => Number(mistake.split(':')[1]));
  assert.deepEqual(
    lines.sort((a, b) => a - b),
    [2, 5, 8, 12, 15, 20, 24],
  );
});
