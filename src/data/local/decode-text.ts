/** The text of a file in any Unicode encoding that editors and shells write. */

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0 && second === 0) return 'utf-32';
  // Without a byte-order mark, the zero beside JSON's first character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || second === 0) return third || fourth ? 'utf-16le' : 'utf-32';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** A legacy code page cannot be told from another, so it is refused rather than guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Error('it is in UTF-32, or is not text. Save it as UTF-8.');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\uFFFD')[0]!.split('\n');
    const place = `line ${lines.length}, after "${lines.at(-1)!.slice(-20).trim()}"`;
    throw new Error(`it is not valid ${encoding.toUpperCase()} (${place}). Save it as UTF-8.`);
  }
}
