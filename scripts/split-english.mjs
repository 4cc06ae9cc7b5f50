import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const pathOf = (file) => resolve(file).replaceAll('\\', '/');

const OF_A_FEATURE =
  /^(strato|ra-soft-delete|ra\.(validation|input|auth|saved_queries|message|notification))\./;

const AT_HAND = pathOf('src/i18n/english.ts');

/**
 * A Vite plugin that puts each message in the modules that name it, or name the start of its key, so
 * that a feature's English loads with the feature. react-admin's general keys, which pages use too, stay together.
 */
export function splitEnglish() {
  const source = readFileSync('src/i18n/locales/en.ts', 'utf8');
  const messages = Object.entries(new Function(`return ${/= (\{[^]*\});/.exec(source)[1]}`)());
  const keys = new Set(messages.map(([key]) => key));
  const json = (isWanted) => JSON.stringify(Object.fromEntries(messages.filter(([key]) => isWanted(key))));
  return {
    name: 'split-english',
    load: (id) =>
      id === AT_HAND ? `export const english = ${json((key) => !OF_A_FEATURE.test(key))};` : undefined,
    transform(code, id) {
      if (/node_modules|\/src\/(i18n\/(locales|english)|loading\/failure)/.test(id)) return undefined;
      const starts = code
        .match(/(?<=['"`])(strato|ra|ra-soft-delete)\.\w+\.[\w.]*/g)
        ?.filter((key) => OF_A_FEATURE.test(key));
      if (!starts?.length) return undefined;
      const own = json((key) =>
        starts.some((start) => (keys.has(start) ? key === start : key.startsWith(start))),
      );
      const addition = `import { english as __english } from ${JSON.stringify(AT_HAND)}; Object.assign(__english, ${own});`;
      return { code: `${code}\n${addition}`, map: null };
    },
  };
}
