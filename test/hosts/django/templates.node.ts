// The manual's markup must be fit to paste into a server's template.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { findPython } from '../../../demo/django/python.mjs';

/** Markup for another template language is fenced under that language's name, so it is not among these. */
const examples = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((file) => file.endsWith('.md'))
  .flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^ *```html\n([^]*?)^ *```/gm)].map(([, text]) => ({
      file,
      text,
    })),
  );

/** The examples that an engine changes or refuses, each with what came out. */
function damaged(all) {
  const python = findPython(['django', 'jinja2'], 'Install python3-django and python3-jinja2.');
  const input = JSON.stringify(all.map(({ text }) => text));
  const render = (command, script) =>
    JSON.parse(execFileSync(command, [`test/hosts/django/${script}`], { input, encoding: 'utf8' }));
  const rendered = { ...render(python, 'render.py'), ...render('php', 'render.php') };
  return Object.entries<string[]>(rendered).flatMap(([engine, outputs]) =>
    all.flatMap(({ file, text }, index) =>
      outputs[index] === text ? [] : `${engine}, ${file}: ${outputs[index]}`,
    ),
  );
}

describe("through Django's engine, Jinja2 and Blade", () => {
  it('every HTML example in the manual arrives intact', () => {
    assert.ok(examples.length > 20);
    assert.deepEqual(damaged(examples), []);
  });

  it('an ICU plural arrives intact unless a branch starts with # or a brace', () => {
    const plural = (text) => ({
      file: 'plural',
      text: `<strato-message>${text}</strato-message>`,
    });
    assert.deepEqual(damaged([plural('{count, plural, one {One book} other {{count} books}}')]).length, 3);
    assert.deepEqual(damaged([plural('{count, plural, one {# book} other {# books}}')]).length, 1);
    assert.deepEqual(damaged([plural('{count, plural, one {One book} other {We have # books}}')]), []);
  });
});
