// The package's types as a user gets them: packed, and beside the real frameworks. Each wrong line in the folders here
// is an expected error, so a check that stops working fails too.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { installApp, run } from '../../../scripts/hosts.mjs';
import { htmlPage, openPage, serve } from '../../support/site.js';
import { errorsIn, FOLDER } from './compile.js';
import { generatedSuite } from './generated-suite.js';

before(() => installApp(FOLDER));

const declaring = (types, resources) => `import type {} from 'strato-admin';
  ${types}
  declare module 'strato-admin' { interface StratoResources { ${resources} } }`;

const TRACKS = declaring('interface Track { id: number; name: string }', 'tracks: Track');

describe('declared resources', () => {
  it("type scripts, and the kit's own declarations compile", () => void run('npx tsc -p .', FOLDER));

  it('are not needed by code written for the first release', () => void run('npx tsc -p undeclared', FOLDER));

  it('name the mistake', () => {
    const use = `const admin = document.querySelector('strato-admin')!;
      admin.query('getList', 'trakcs');
      admin.query('getList', 'tracks', { sort: { field: 'nmae', order: 'ASC' } });
      admin.mutate('create', 'tracks', { data: { nmae: '' } });`;
    const errors = errorsIn({ 'strato.d.ts': TRACKS, 'use.ts': use });
    assert.equal(errors.length, 3);
    assert.match(errors[0], /^use.ts:2: .*'"trakcs"' is not assignable to parameter of type '"tracks"'/);
    assert.match(errors[1], /^use.ts:3: Type '"nmae"' is not assignable to type 'PathOf<"tracks">'/);
    assert.match(errors[2], /^use.ts:4: .*'nmae' does not exist in type .*Track/);
  });

  for (const [entry, use] of Object.entries({
    loader: `import 'strato-admin/loader'; document.querySelector('strato-list')!.resource = NAME;`,
    data: `import type { RecordOf } from 'strato-admin/data'; export type Row = RecordOf<NAME>;`,
    'elements/list.js': `import { StratoList } from 'strato-admin/elements/list.js'; new StratoList().resource = NAME;`,
  })) {
    it(`reach those who import only strato-admin/${entry}`, () => {
      const [right, wrong] = [`'tracks'`, `'trakcs'`].map((name) => use.replace('NAME', name));
      const errors = errorsIn({ 'strato.d.ts': TRACKS, 'right.ts': right, 'wrong.ts': wrong });
      assert.match(errors.join('\n'), /^wrong.ts:1: .*trakcs.*$/);
    });
  }

  it('may be a hundred that all refer to each other', () => {
    const each = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
    const record = (
      n,
    ) => `interface R${n} { id: number; self?: R${n}; ${each(20, (k) => `f${n}_${k}: string | null;`)}
      ${each(3, (k) => `one${n}_${k}?: R${(n + 7 * k + 1) % 100};`)} ${each(2, (k) => `many${n}_${k}: R${(n + k) % 100}[];`)} }`;
    const use = `import type { KnownPath, PathOf } from 'strato-admin';
      import type {} from 'strato-admin/react';
      <strato-list resource="r7" sort="one7_0.self.f8_1" expand={(row) => row.f7_2}><strato-field source="f7_1" /></strato-list>;
      // @ts-expect-error
      <strato-list resource="r7" sort="f8_1" />;
      // The compiler tries each pattern of a union on each of its words, so the records must add none.
      type Patterns<Path> = Path extends string ? ({} extends Record<Path, 1> ? Path : never) : never;
      const own: Extract<Patterns<KnownPath | PathOf<'r7'>>, \`\${'self' | 'one' | 'many'}\${string}\`>[] = [] as never[];
      own satisfies never[];`;
    const declaration = declaring(
      each(100, record),
      each(100, (n) => `r${n}: R${n};`),
    );
    assert.deepEqual(errorsIn({ 'strato.d.ts': declaration, 'use.tsx': use }), []);
  });
});

describe('strato-admin types', generatedSuite);

async function bundle(framework) {
  const entry = resolve(FOLDER, framework, 'app.tsx');
  const options = { bundle: true, format: 'esm', write: false, jsx: 'automatic', tsconfigRaw: {} } as const;
  if (framework !== 'solid') return build({ ...options, entryPoints: [entry], jsxImportSource: framework });
  const { code } = createRequire(entry)('@babel/core').transformFileSync(entry, {
    cwd: resolve(FOLDER),
    presets: ['solid', '@babel/preset-typescript'],
  });
  return build({ ...options, stdin: { contents: code, resolveDir: resolve(FOLDER, framework) } });
}

for (const framework of ['react', 'preact', 'solid']) {
  describe(framework, () => {
    it('checks elements in JSX', () => void run(`npx tsc -p ${framework}`, FOLDER));

    it('passes properties and hears events, spelled as the types say', async () => {
      const [{ text }] = (await bundle(framework)).outputFiles;
      const page = await openPage(
        await serve({
          '/': htmlPage('<main id="app"></main>', '<script type="module" src="/app.js"></script>'),
          '/app.js': (_request, response) =>
            response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(text),
        }),
      );
      const cells = () =>
        page
          .getByRole('row')
          .filter({ hasText: /[A-Z]{4}/ })
          .allInnerTexts();
      await page.getByText('CANON').waitFor();
      assert.deepEqual(
        (await cells()).map((row) => row.trim()),
        ['CANON', 'BOLERO'],
      );
      assert.equal(await page.getByLabel('Select this row').count(), 0);
      await page.getByRole('button', { name: 'Prices' }).click();
      await page
        .getByRole('row', { name: /BOLERO \$1.00/ })
        .getByLabel('Select this row')
        .waitFor();

      await page.getByText('BOLERO').click();
      await page.locator('input[name=name]').fill('Ballad');
      await page.getByRole('button', { name: 'Save', exact: true }).click();
      await page.getByText('BALLAD!', { exact: true }).waitFor();
      await page.getByLabel('Note').pressSequentially('Play it');
      await page.getByText('Saved tracks 2. Note: Play it').waitFor();
      assert.deepEqual(page.problems, []);
    });
  });
}

it('has framework entries that compile, with and without a declaration', () => {
  const files = ['element-props', 'react', 'preact', 'solid', 'vue'].map(
    (name) => `node_modules/strato-admin/dist/entries/${name}.d.ts`,
  );
  const texts = Object.fromEntries(files.map((file) => [file, readFileSync(resolve(FOLDER, file), 'utf8')]));
  assert.deepEqual([...errorsIn(texts), ...errorsIn({ ...texts, 'strato.d.ts': TRACKS })], []);
});

it('checks elements in Vue templates', () => void run('npx vue-tsc -p vue', FOLDER));

it("describes every element in the file that package.json names for JetBrains' editors", () => {
  const json = (file) => JSON.parse(readFileSync(resolve(FOLDER, 'node_modules/strato-admin', file), 'utf8'));
  const { elements } = json(json('package.json')['web-types']).contributions.html;
  assert.deepEqual(
    elements.map(({ name }) => name),
    json('custom-elements.json').modules.map(({ declarations }) => declarations[0].tagName),
  );
  const { attributes } = elements.find(({ name }) => name === 'strato-list');
  const valueOf = (wanted) => attributes.find(({ name }) => name === wanted).value.type;
  assert.deepEqual(['no-search', 'per-page', 'filter', 'order'].map(valueOf), [
    'boolean',
    'number',
    'string',
    "'ASC' | 'DESC'",
  ]);
});
