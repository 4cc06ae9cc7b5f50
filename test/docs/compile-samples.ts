// Type-checks script samples against the built package. A sample is a module of its own, and may use:
//   - the names in given.d.ts, such as `admin`;
//   - the reader's own names, if a comment above the block lists them: <!-- given: token, book: DataRecord -->
// Everything else, the package's exports included, it imports or declares.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import ts from 'typescript';
import { fencesIn } from './fences.js';

/** Where the frameworks that samples import are installed. */
export const FRAMEWORKS = 'test/hosts/types';

const EXTENSIONS = {
  js: 'js',
  javascript: 'js',
  mjs: 'js',
  jsx: 'jsx',
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
};
const INLINE_MODULE = /(<script\b[^>]*\btype="module"[^>]*>)([^]*?)<\/script>/g;

/** A file of dist/cdn, wherever a sample serves it from, has the types of its source. */
const CDN = {
  'strato-admin.js': 'dist/entries/cdn.d.ts',
  'strato-loader.js': 'dist/entries/loader.d.ts',
  'data.js': 'dist/data/index.d.ts',
  'i18n.js': 'dist/i18n/index.d.ts',
};

/** The reader's own files, and react-admin's packages, which are too heavy to install for their types. */
const UNTYPED_IMPORT = /^(Cannot find module|Invalid module name in augmentation)[\w ,-]*'(\.*\/|ra-)/;

/** Lit makes the properties in `static properties` at run time, where the compiler does not see them. */
function isLitProperty(message, code) {
  const name = /^Property '(\w+)' does not exist on type '(\w+)'/.exec(message);
  return name && new RegExp(`class ${name[2]} [^]*static properties = [^;]*\\b${name[1]}:`).test(code);
}

const OPTIONS = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  jsxImportSource: 'react',
  types: ['node'],
  experimentalDecorators: true,
  checkJs: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
};

/** The scripts in a page's text: its script blocks, and the module scripts inside its HTML blocks. */
export function scriptsIn(text, file) {
  return fencesIn(text, file).flatMap((block) => {
    if (EXTENSIONS[block.lang]) return { ...block, extension: EXTENSIONS[block.lang] };
    if (block.lang !== 'html') return [];
    return [...block.code.matchAll(INLINE_MODULE)]
      .filter(([, , code]) => code.trim())
      .map(({ index, 1: tag, 2: code }) => {
        const line = block.line + block.code.slice(0, index + tag.length).split('\n').length - 1;
        return { ...block, code, line, extension: 'js' };
      });
  });
}

/** The sample's code, and after it the names that its comment gives. A type is one of the package's. */
function moduleOf({ code, note, extension }) {
  const given = /\bgiven:(.*)/.exec(note)?.[1].split(',') ?? [];
  const declarations = given.map((entry) => {
    const [name, exported] = entry.split(':').map((part) => part.trim());
    const type = exported ? `import('strato-admin').${exported}` : 'any';
    return extension.startsWith('ts')
      ? `declare var ${name}: ${type};`
      : `/** @type {${type}} */ var ${name};`;
  });
  return [code, ';', ...declarations].join('\n');
}

/** A block in CONTRIBUTING.md that starts with its path in src/ stands at that place in dist/, among the types. */
const folderOf = ({ file, code }) =>
  file === 'CONTRIBUTING.md' ? /^\/\/ src(\/.+\/)/.exec(code)?.[1].replace(/^/, 'dist') : undefined;

const parsed = new Map();

function compile(samples, isTypeScript) {
  const options = { ...OPTIONS, strict: isTypeScript };
  const files = new Map(
    samples.map((sample, index) => [
      resolve(folderOf(sample) ?? '.', `sample-${index}.${sample.extension}`),
      sample,
    ]),
  );
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (path, version) => {
    if (files.has(path)) return ts.createSourceFile(path, moduleOf(files.get(path)), version);
    // JavaScript has no casts, so to its samples a value that the package calls `unknown` is `any`.
    const isLoosened = !isTypeScript && path.startsWith(resolve('dist'));
    const key = `${path} ${isLoosened}`;
    if (!parsed.has(key)) {
      const text = readFileSync(path, 'utf8');
      parsed.set(
        key,
        ts.createSourceFile(path, isLoosened ? text.replace(/\bunknown\b/g, 'any') : text, version),
      );
    }
    return parsed.get(key);
  };
  const cache = ts.createModuleResolutionCache(resolve('.'), (name) => name, options);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const cdn = files.has(from) && /^(\.*\/|https:|strato-admin\/cdn)/.test(text) && CDN[basename(text)];
      const isOurs = cdn && /strato|cdn/.test(text);
      if (isOurs) return { resolvedModule: { resolvedFileName: resolve(cdn), extension: ts.Extension.Dts } };
      const find = (origin) => ts.resolveModuleName(text, origin, options, host, cache);
      const found = find(from);
      return found.resolvedModule ? found : find(resolve(FRAMEWORKS, 'index.ts'));
    });
  const given = resolve('test/docs/given.d.ts');
  const program = ts.createProgram([given, ...files.keys()], options, host);
  return [...files].flatMap(([path, sample]) => {
    const { file, line, code } = sample;
    const source = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .map(({ start, messageText }) => ({
        at: line + source.getLineAndCharacterOfPosition(start).line,
        message: ts.flattenDiagnosticMessageText(messageText, '\n  '),
      }))
      .filter(
        ({ message }) => folderOf(sample) || !(UNTYPED_IMPORT.test(message) || isLitProperty(message, code)),
      )
      .map(({ at, message }) => `${file}:${at}: ${message}`);
  });
}

/**
 * Each mistake, as `file:line: message`. TypeScript is checked strictly. A page that declares its resources is
 * compiled by itself, since a declaration holds for a whole program.
 */
export function mistakesIn(samples) {
  const declaring = samples
    .filter(({ code }) => /interface StratoResources\b/.test(code))
    .map(({ file }) => file);
  const groups = new Map();
  for (const sample of samples) {
    const key = `${sample.extension.slice(0, 2)} ${declaring.includes(sample.file) ? sample.file : ''}`;
    groups.set(key, [...(groups.get(key) ?? []), sample]);
  }
  return [...groups].flatMap(([key, group]) => compile(group, key.startsWith('ts')));
}
