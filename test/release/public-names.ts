// Every name that a page or a program can use, read from a built checkout.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** Types count too, so a package's entry is read from its declarations. */
function declaredExports(file: string): string[] {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** Lists of names, by what they belong to. */
export async function publicNames(root: string): Promise<Record<string, string[]>> {
  const json = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
  const { exports, bin } = json('package.json');
  const names: Record<string, string[]> = {};

  for (const { declarations } of json('custom-elements.json').modules) {
    const [element] = declarations;
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'])
      if (element[kind]?.length)
        names[`<${element.tagName}> ${kind}`] = element[kind].map(({ name }) => name);
    (names.tags ??= []).push(element.tagName);
  }

  const scriptsIn = (folder) => readdirSync(join(root, folder)).filter((file) => file.endsWith('.js'));
  const elementFiles = names.tags.map((tag) => `${tag.replace('strato-', '')}.js`);
  names['package entries'] = Object.keys(exports);
  names['element entries'] = elementFiles.filter((file) => existsSync(join(root, 'dist/elements', file)));
  names.locales = scriptsIn('dist/i18n/locales');
  names['CDN files'] = scriptsIn('dist/cdn');
  for (const [entry, file] of Object.entries<string>(exports))
    if (/^[^*]+\.js$/.test(file))
      names[`exports of ${entry}`] = declaredExports(join(root, file.replace(/js$/, 'd.ts')));
  const load = (file) => import(pathToFileURL(resolve(root, file)).href);
  for (const file of names['CDN files'].filter((one) => !one.includes('.global.')))
    names[`exports of cdn/${file}`] = Object.keys(await load(`dist/cdn/${file}`));
  names['message keys'] = Object.keys((await load('dist/i18n/locales/en.js')).default);

  for (const [command, file] of Object.entries<string>(bin)) {
    const help = execFileSync(process.execPath, [join(root, file), '--help'], { encoding: 'utf8' });
    names[`flags of ${command}`] = [...new Set(help.match(/(?<= )--?[a-z][a-z-]*/g))];
  }
  return names;
}
