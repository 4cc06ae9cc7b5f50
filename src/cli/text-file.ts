import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { FileError } from './command.js';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function encodingOf(bytes: Buffer, declared: RegExp | undefined): string {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  const name = declared?.exec(bytes.toString('latin1'))?.[1];
  // "CHARSET" is the placeholder in a fresh template.
  return !name || /^(charset|(us-)?ascii)$/i.test(name) ? 'utf-8' : name;
}

/** Node 20 reads windows-1252 as Latin-1, which differs in these 32 places. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A file's text with `\n` line ends. `declared` finds the charset that the file itself names. */
export function readText(file: string, declared?: RegExp): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes, declared);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new FileError(file, undefined, `the charset "${encoding}" is unknown. Save the file as UTF-8.`);
  }
  try {
    const text = decoder.decode(bytes).replace(/\r\n?/g, '\n');
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const advice = declared
      ? 'Save it as UTF-8, or name its charset in the Content-Type header.'
      : 'Save it as UTF-8.';
    throw new FileError(
      file,
      lineAt(text, text.indexOf('\ufffd')),
      `this is not ${encoding.toUpperCase()} text. ${advice}`,
    );
  }
}

export function readJson(file: string): { text: string; value: unknown } {
  const text = readText(file);
  try {
    return { text, value: JSON.parse(text) };
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    throw new FileError(
      file,
      position ? lineAt(text, Number(position)) : undefined,
      `this is not JSON: ${message.replace(/\s+/g, ' ')}`,
    );
  }
}

/** Replaces the file in one step, so an interruption cannot cost a translator's work. */
export function writeText(file: string, text: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.tmp`, text);
  renameSync(`${file}.tmp`, file);
}
