import { CsvError, MAX_BYTES } from './csv-error.js';

export interface DecodedText {
  text: string;
  encoding: string;
  /** The file does not say which legacy code page it is in, so Windows-1252 was assumed. */
  isGuess: boolean;
  /** Some bytes were not of the encoding, and became `UNREADABLE`. */
  isDamaged?: boolean;
}

export const UNREADABLE = '\uFFFD';

const startsWith = (bytes: Uint8Array, ...mark: number[]) => mark.every((byte, at) => bytes[at] === byte);

/** Delimiters and line ends are ASCII, so UTF-16 without a mark has its zero bytes on one side. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  const head = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (even! + odd! < head.length / 20) return undefined;
  return odd! > even! * 4 ? 'utf-16le' : even! > odd! * 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    decode(bytes, encoding, true);
    return true;
  } catch {
    return false;
  }
}

/** A file's text. Without `encoding`: what its first bytes show, else UTF-8 if it is valid, else Windows-1252. */
export function decodeText(input: string | ArrayBuffer | Uint8Array, encoding?: string): DecodedText {
  if ((typeof input === 'string' ? input.length : input.byteLength) > MAX_BYTES)
    throw new CsvError('too_large');
  if (typeof input === 'string') return { text: input, encoding: 'utf-8', isGuess: false };
  const bytes = input instanceof Uint8Array ? input : new Uint8Array(input);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw new CsvError('workbook');
  const known = encoding ?? markedEncoding(bytes);
  const isUtf32 = startsWith(bytes, 0xff, 0xfe, 0, 0);
  if (isUtf32 || (!known && bytes.subarray(0, 200).filter((byte) => !byte).length > 2))
    throw new CsvError('binary');
  if (known) {
    const text = decode(bytes, known);
    return {
      text,
      encoding: known,
      isGuess: false,
      isDamaged: text.includes(UNREADABLE) && !isValid(bytes, known),
    };
  }
  const text = decode(bytes, 'utf-8');
  if (isValid(bytes, 'utf-8')) return { text, encoding: 'utf-8', isGuess: false };
  // A stray byte does not make UTF-8 a legacy file. The cell that holds it is reported instead.
  const wide = text.slice(0, 1e6).replace(/[\0-~]+/g, '');
  return wide.replaceAll(UNREADABLE, '').length * 2 > wide.length
    ? { text, encoding: 'utf-8', isGuess: false, isDamaged: true }
    : { text: decode(bytes, 'windows-1252'), encoding: 'windows-1252', isGuess: true };
}
