// Runs the compiler on files that exist only in memory, beside the installed kit.
import { resolve } from 'node:path';
import ts from 'typescript';

export const FOLDER = 'test/hosts/types';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  types: [],
};
const parsed = new Map();

/** The errors in these files, each as `name:line: message`. */
export function errorsIn(texts: Record<string, string>): string[] {
  const files = new Map(Object.entries(texts).map(([name, text]) => [resolve(FOLDER, name), { name, text }]));
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (path, version) => {
    if (files.has(path)) return ts.createSourceFile(path, files.get(path).text, version);
    return parsed.get(path) ?? parsed.set(path, getSourceFile(path, version)).get(path);
  };
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files].flatMap(([path, { name }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}
