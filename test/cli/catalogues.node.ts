import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { findOnPath } from '../../scripts/chromium.mjs';
import { icuI18nProvider, messageId } from '../../src/i18n/index.js';
import { commandPath } from '../support/commands.js';

const scratch = mkdtempSync(join(tmpdir(), 'strato-cli-'));
after(() => rmSync(scratch, { recursive: true }));

function project(files) {
  const cwd = mkdtempSync(join(scratch, 'app-'));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run =
    (command) =>
    (...args) =>
      spawnSync(process.execPath, [commandPath(command), ...args], { cwd, encoding: 'utf8' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return {
    cwd,
    write,
    read,
    json: (name) => JSON.parse(read(name)),
    extract: run('extract'),
    compile: run('compile'),
  };
}

function extracted(files, ...flags) {
  const app = project(files);
  const { status, stderr } = app.extract('src', 'locales', 'fr', ...flags);
  assert.equal(status, 0, stderr);
  return Object.values<any>(app.json('locales/fr/messages.json'));
}

const texts = (entries) => entries.map((entry) => entry.defaultMessage).sort();

const PAGE = `<strato-resource name="products" label="Products" edit-heading="Edit Product - {name}">
  <strato-field source="state" description="Fish &amp; chips" choices='[{"id": 1, "name": "Draft"}, "Live"]'></strato-field>
  <strato-save-button label="ra.action.save"></strato-save-button>
</strato-resource>
<strato-message context="menu" comment="The verb">Open</strato-message>
<strato-message message-id="act.now">Act now</strato-message>
<strato-message>Total {n, number}</strato-message>
<strato-message>{n,plural,one{# item}
   other{# items}}</strato-message>
<p label="Not ours">Nor this</p>`;

const po = (body, charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n\n${body}\n`;

describe('strato-extract', () => {
  it('collects attributes, choices and messages, with their lines', () => {
    const entries = extracted({ 'src/page.html': PAGE });
    assert.deepEqual(texts(entries), [
      'Act now',
      'Draft',
      'Edit Product - {name}',
      'Fish & chips',
      'Live',
      'Open',
      'Products',
      'Total {n, number}',
      '{n,plural,one{# item} other{# items}}',
    ]);
    assert.deepEqual(
      entries.find((entry) => entry.msgctxt === 'menu'),
      {
        defaultMessage: 'Open',
        translation: '',
        locations: ['src/page.html:5'],
        msgctxt: 'menu',
        comment: 'The verb',
      },
    );
  });

  it('skips what a server or a framework fills in', () => {
    const entries = extracted({
      'src/django.html': `{# <strato-field label="Commented"> #}{% comment %}<strato-field label="Gone">{% endcomment %}
        <strato-field {% if a > b %}label="Django"{% endif %} description="{% trans "No" %}" placeholder="Hi {{ user|default:"x" }}"></strato-field>
        <strato-message>{% verbatim %}{n, plural, one {# cat} other {{n} cats}}{% endverbatim %}</strato-message>
        <script>const data = {{ data|safe }}; admin.notify('Inline');</script>`,
      'src/rails.html.erb': `<strato-field label="<%= t("x") %>" description="Rails"></strato-field><%# <strato-field label="No"> %>`,
      'src/view.blade.php': `<strato-field label="@lang('x')" description="Blade" placeholder="{!! $a->b !!}"></strato-field>`,
      'src/App.vue': `<template><strato-field :label="name" description="Vue" /><strato-message>{{ x }}</strato-message></template>
        <script setup lang="ts">const a: string = admin.t('Script setup');</script>`,
      'src/app.ts':
        '@Component({ template: `@if (a) { <strato-field [label]="name" description="Angular" /> }` }) export class App {}',
    });
    assert.deepEqual(texts(entries), [
      'Angular',
      'Blade',
      'Django',
      'Inline',
      'Rails',
      'Script setup',
      'Vue',
      '{n, plural, one {# cat} other {{n} cats}}',
    ]);
  });

  it('collects calls, validators, Lit templates and JSX', () => {
    const entries = extracted({
      'src/a.ts': `const a = <string>this.t('Hello {name}', { name }); // t('In a comment')
        translate('greeting.short', { _: 'Hi' }); t(variable); t(\`Dynamic \${x}\`);
        input.validate = [minLength(3, 'Too short'), unique({ message: 'Taken' })];
        html\`<strato-field label="Lit" description=\${text}></strato-field>\`;`,
      'src/b.tsx': 'export const b = <my-card caption="Configured"><strato-field label={"JSX"} /></my-card>;',
      'strato-i18n.config.json': '{"components": ["my-card"], "translatableProps": ["caption"]}',
    });
    assert.deepEqual(texts(entries), [
      'Configured',
      'Hello {name}',
      'Hi',
      'JSX',
      'Lit',
      'Taken',
      'Too short',
    ]);
  });

  it('collects implied labels with --names', () => {
    const page =
      '<strato-resource name="categories"><strato-field source="unit_price"></strato-field></strato-resource>';
    assert.deepEqual(texts(extracted({ 'src/a.html': page }, '--names')), [
      'Unit price',
      '{smart_count, plural, one {Category} other {Categories}}',
    ]);
  });

  for (const format of ['po', 'json']) {
    it(`keeps a translator's work in ${format}, and changes nothing the second time`, () => {
      const app = project({ 'src/page.html': PAGE });
      const file = `locales/fr/messages.${format}`;
      app.extract('src', 'locales', 'fr', '-f', format);
      const translated =
        format === 'po'
          ? app
              .read(file)
              .replace(/msgid "(.+)"\nmsgstr ""/g, 'msgid "$1"\nmsgstr "«$1»"')
              .replace('#: src/page.html:5', '# Ask me\n#: src/page.html:5')
          : app
              .read(file)
              .replace(
                /"defaultMessage": "(.+)",\n(\s+)"translation": ""/g,
                '"defaultMessage": "$1",\n$2"translation": "«$1»"',
              );
      app.write(file, translated);
      assert.equal(app.extract('src', 'locales', 'fr').status, 0);
      assert.equal(app.read(file), translated);

      app.write('src/page.html', PAGE.replace('label="Products"', ''));
      app.extract('src', 'locales', 'fr');
      assert.equal(app.compile().status, 0);
      const { translate } = icuI18nProvider(() => app.json('locales/fr/messages.compiled.json'), 'fr');
      assert.equal(translate('Products'), '«Products»');
      assert.equal(translate('Total {n, number}', { n: 1.5 }), '«Total 1,5»');
      assert.equal(translate('{n,plural,one{# item}\n other{# items}}', { n: 2 }), '«2 items»');
      assert.equal(translate(messageId('Open', 'menu')), '«Open»');
      assert.equal(translate('act.now'), '«Act now»');
    });
  }

  it('moves a translation that is stored under a wrong id, and marks a changed text as fuzzy', () => {
    const app = project({
      'src/page.html': PAGE,
      'locales/fr.po': po(
        '#. id: 11np8rt\nmsgid "Total {n, number}"\nmsgstr "Somme {n, number}"\n\n#. id: act.now\nmsgctxt "act.now"\nmsgid "Act"\nmsgstr "Agir"\n\n#~ msgid "Old"\n#~ msgstr "Vieux"',
      ),
    });
    app.extract('src', 'locales', 'fr');
    app.compile();
    const compiled = app.json('locales/fr.compiled.json');
    assert.equal(compiled.oto6p2, 'Somme {n, number}');
    assert.equal(compiled['act.now'], undefined);
    assert.match(
      app.read('locales/fr.po'),
      /#, fuzzy\nmsgctxt "act.now"\nmsgid "Act now"\nmsgstr "Agir"[^]*#~ msgstr "Vieux"/,
    );
  });

  it('reads bytes that gettext has escaped, in the file’s charset', () => {
    const po = (charset, text) =>
      `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "Summer"\nmsgstr ${text}\n`;
    const app = project({
      'locales (old)/a.po': po('UTF-8', String.raw`"\303\251t\303"` + '\n' + String.raw`"\251" " \x41\\303"`),
      'locales (old)/b.po': po('ISO-8859-1', String.raw`"\351t\351"`),
      'bad.po': po('UTF-8', String.raw`"\351t"`),
    });
    assert.equal(app.compile('locales (old)').stderr, '');
    assert.deepEqual(app.json('locales (old)/a.compiled.json'), { Summer: 'été A\\303' });
    assert.deepEqual(app.json('locales (old)/b.compiled.json'), { Summer: 'été' });
    assert.match(app.compile('bad.po').stderr, /bad.po:4: \\351 is not UTF-8 text/);
  });

  it('revives an obsolete entry whose message is back, from a folder whose name is no glob', () => {
    const file = 'locales/fr/messages.po';
    const app = project({
      'site (copy)/[id].html': '<strato-message>Open</strato-message><strato-message>Shut</strato-message>',
      [file]:
        'msgid "Shut"\nmsgstr "Fermer"\n\n#~ msgid "Open"\n#~ msgstr "Ouvrir"\n\n#~ msgid "Shut"\n#~ msgstr "Clore"\n',
    });
    for (const source of ['site (copy)', 'site (copy)/[id].html'])
      assert.equal(app.extract(source, 'locales', 'fr').status, 0);
    assert.match(app.read(file), /#, fuzzy\nmsgid "Open"\nmsgstr "Ouvrir"[^]*msgstr "Fermer"/);
    assert.doesNotMatch(app.read(file), /#~/);
  });

  const skip = !findOnPath(['msgfmt']) && 'GNU gettext is not installed';
  it('writes what msgfmt accepts, and reads what msgcat writes', { skip }, () => {
    const app = project({
      'src/page.html': `${PAGE}<strato-message>${'A "long" back\\slash line. '.repeat(9)}</strato-message>`,
    });
    const file = 'locales/fr/messages.po';
    app.extract('src', 'locales', 'fr', '-f', 'po');
    const gettext = (tool, ...args) => spawnSync(tool, args, { cwd: app.cwd, encoding: 'utf8' });
    gettext('msgen', file, '-o', file);
    const check = gettext('msgfmt', '--check', '-o', 'out.mo', file);
    assert.deepEqual([check.status, check.stderr], [0, '']);
    app.compile();
    const before = app.json('locales/fr/messages.compiled.json');
    gettext('msgcat', '--width=30', '--sort-output', file, '-o', file);
    app.extract('src', 'locales', 'fr');
    app.compile();
    assert.deepEqual(app.json('locales/fr/messages.compiled.json'), before);
    assert.equal(gettext('msgfmt', '--check', '-o', 'out.mo', file).status, 0);
  });

  it('names the file and line of a fault, and writes nothing', () => {
    const app = project({ 'src/a.js': 't("Fine");\nconst = 1;' });
    const { status, stderr } = app.extract();
    assert.equal(status, 1);
    assert.match(stderr, /^src\/a\.js:2: /);
    assert.equal(existsSync(join(app.cwd, 'locales')), false);
  });

  it('explains its command line', () => {
    const app = project({ 'src/a.html': '' });
    assert.match(app.extract('--help').stdout, /^Usage: strato-extract/);
    for (const args of [['--nope'], ['missing'], ['src', 'locales', 'not a tag'], ['-f', 'xml']]) {
      assert.equal(app.extract(...args).status, 2, args.join(' '));
    }
  });
});

describe('strato-compile', () => {
  it('skips fuzzy entries, and gives untranslated ones their source text', () => {
    const app = project({
      'locales/fr.po': po(
        '#, fuzzy\nmsgid "A"\nmsgstr "x"\n\nmsgid "B"\nmsgstr ""\n\nmsgid "C"\nmsgstr "c\u00a0:\\n  d"',
      ),
    });
    assert.equal(app.compile().status, 0);
    assert.deepEqual(app.json('locales/fr.compiled.json'), { B: 'B', C: 'c\u00a0: d' });
  });

  it('fails with file and line on invalid ICU and on an argument that the source lacks', () => {
    const app = project({
      'locales/fr.po': po(
        'msgid "Hi {name}"\nmsgstr "Salut {name"\n\nmsgid "Bye {name}"\nmsgstr "Adieu {nom}"',
      ),
    });
    const { status, stderr } = app.compile();
    assert.equal(status, 1);
    assert.match(
      stderr,
      /fr\.po:6: the translation is not valid ICU.*\n.*fr\.po:9: the translation uses \{nom\}/,
    );
    assert.equal(existsSync(join(app.cwd, 'locales/fr.compiled.json')), false);
  });

  it('warns of an apostrophe that quotes an argument', () => {
    const { status, stderr } = project({
      'locales/fr.po': po('msgid "the {name}"\nmsgstr "l\'{name}"'),
    }).compile();
    assert.equal(status, 0);
    assert.match(stderr, /fr\.po:6: warning: an apostrophe/);
  });

  it('reads PO files as editors save them', () => {
    const entry = 'msgid "Heart"\nmsgstr "Cœur é€"';
    const legacy = (charset, bytes) =>
      Buffer.from(po(entry, charset).replace('œ', bytes[0]).replace('€', bytes[1]), 'latin1');
    const app = project({
      'locales/bom.po': `\ufeff${po(entry)}`,
      'locales/crlf.po': po(entry).replaceAll('\n', '\r\n'),
      'locales/utf16.po': Buffer.from(`\ufeff${po(entry)}`, 'utf16le'),
      'locales/cp1252.po': legacy('CP1252', '\x9c\x80'),
      'locales/latin9.po': legacy('ISO-8859-15', '\xbd\xa4'),
    });
    assert.equal(app.compile().stderr, '');
    for (const name of ['bom', 'crlf', 'utf16', 'cp1252', 'latin9']) {
      assert.deepEqual(app.json(`locales/${name}.compiled.json`), { Heart: 'Cœur é€' }, name);
    }
  });

  it('refuses what it would have to guess at', () => {
    const cases = [
      ['', /fr\.po: the file is empty/],
      [Buffer.from(po('msgid "A"\nmsgstr "é"'), 'latin1'), /:6: this is not UTF-8 text/],
      [po('msgid "A"\nmsgstr "unclosed'), /:6: this is not a line of a PO file/],
      [po('msgid "A"\n\nmsgid "B"\nmsgstr "b"'), /:5: this entry has no msgstr/],
      [po('msgid "A"\nmsgstr "a"\n\nmsgid "A"\nmsgstr "b"'), /:8: "A" is already translated on line 6/],
    ];
    for (const [content, message] of cases)
      assert.match(project({ 'locales/fr.po': content }).compile().stderr, message as RegExp);
    assert.match(
      project({ 'locales/fr.json': '{\n"a": 5}' }).compile().stderr,
      /fr\.json:2: "a" must hold a text/,
    );
    assert.equal(project({}).compile().status, 2);
  });
});
