import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { FileError } from './command.js';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function encodingOf(bytes: Buffer, declared: RegExp | undefined): string {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return charsetIn(bytes.toString('latin1'), declared);
}

export function charsetIn(text: string, declared?: RegExp): string {
  const name = declared?.exec(text)?.[1];
  // "CHARSET" is the placeholder in a fresh template.
  return !name || /^(charset|(us-)?ascii)$/i.test(name) ? 'utf-8' : name;
}

/** Node 20 reads windows-1252 as Latin-1, which differs in these 32 places. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Throws if the bytes are not of that encoding. */
export function decodeBytes(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
}

/** A file's text with `\n` line ends. `declared` finds the charset that the file itself names. */
export function readText(file: string, declared?: RegExp): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes, declared);
  try {
    new TextDecoder(encoding);
  } catch {
    throw new FileError(file, undefined, `the charset "${encoding}" is unknown. Save the file as UTF-8.`);
  }
  try {
    return decodeBytes(bytes, encoding).replace(/\r\n?/g, '\n');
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
