/** `strato-admin types`: the declaration of `StratoResources`, from an OpenAPI document or a data file. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errorText } from '../../data/contract/errors.js';
import type { Values } from '../../data/contract/types.js';
import { upgraded } from '../../data/openapi/document.js';
import { FileError, UsageError } from '../command.js';
import { readDataFile } from '../serve/data-file.js';
import {
  bytesOf,
  checkFlags,
  documentIn,
  headerOf,
  httpUrl,
  isTableFile,
  isUrl,
  type Flags,
} from '../serve/site.js';
import { HEADER, type Declaration } from './declaration.js';
import { declarationOfData } from './from-data.js';
import { declarationOfOpenApi } from './from-openapi.js';

async function download(url: URL, lines: string[] = []): Promise<Uint8Array> {
  const headers = Object.fromEntries(lines.map(headerOf));
  try {
    // The headers are for this origin alone, so a redirect may not have them.
    const response = await fetch(url, { headers, redirect: lines.length ? 'error' : 'follow' });
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const { cause } = error as Error;
    throw new FileError(url.href, undefined, `${errorText(error)}${cause ? ` (${errorText(cause)})` : ''}`);
  }
}

async function declarationOf(input: string, { header, params = '{}' }: Flags): Promise<Declaration> {
  const url = isUrl(input) ? httpUrl(input, 'The URL') : undefined;
  const bytes = url ? await download(url, header) : bytesOf(input);
  const name = url ? url.origin + url.pathname : input;
  const root = isTableFile(name) ? undefined : documentIn(name, bytes);
  if (root) {
    const { href } = url ?? pathToFileURL(input);
    return declarationOfOpenApi(await upgraded(root, href), href, JSON.parse(params) as Values);
  }
  const { tables, notes } = readDataFile(name, bytes, isTableFile(name));
  const declaration = declarationOfData(tables);
  declaration.notes.unshift(...notes);
  return declaration;
}

export async function writeTypes(
  inputs: string[],
  { out, ...flags }: Flags & { out?: string },
): Promise<void> {
  const foreign = Object.keys(flags).find((flag) => flag !== 'header' && flag !== 'params');
  if (foreign) throw new UsageError(`--${foreign} has no use with types.`);
  if (inputs.length !== 1) throw new UsageError('After types, name one file or URL.');
  checkFlags(flags);
  if (out !== undefined && !/\.[cm]?ts$/.test(out))
    throw new UsageError('--out must name a TypeScript file, such as strato.d.ts.');
  const present = out && existsSync(out) ? readFileSync(out, 'utf8') : '';
  if (present.trim() && !present.includes(HEADER))
    throw new FileError(
      out!,
      undefined,
      'this command did not write it, so it is left alone. Remove it, or name another.',
    );

  const declaration = await declarationOf(inputs[0]!, flags);
  for (const note of new Set(declaration.notes)) console.error(note);
  if (!out) return void process.stdout.write(String(declaration));
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, String(declaration));
}
