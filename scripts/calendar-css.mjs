// Copies FullCalendar's structural CSS into a module, since a shadow root under a strict policy takes only
// constructed sheets. Its class names change between releases, so run this whenever that package is upgraded.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

const read = (name) =>
  readFileSync(
    fileURLToPath(import.meta.resolve('fullcalendar/package.json')).replace('package.json', name),
    'utf8',
  );

export const TARGET = 'src/elements/calendar/skeleton.styles.ts';

export function skeletonModule() {
  const { version } = JSON.parse(read('package.json'));
  const { code } = transformSync(read('skeleton.css').replace(':root', ':host'), {
    loader: 'css',
    minify: true,
  });
  return `// Written by scripts/calendar-css.mjs from skeleton.css of FullCalendar ${version}.
// ${/Copyright.*/.exec(read('LICENSE.md'))[0]}, under the MIT licence.
import { unsafeCSS } from 'lit';

// prettier-ignore
export const skeletonStyles = unsafeCSS(${JSON.stringify(code.trim())});
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, skeletonModule());
