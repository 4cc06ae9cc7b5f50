/** Files as plain bytes, since Safari's private windows refuse a `Blob` in IndexedDB. */
import { isPlainObject } from '../values/paths.js';

/** The stored form of a file. Without a name it is a `Blob`. */
interface StoredFile {
  $bytes: ArrayBuffer;
  type: string;
  name?: string;
  lastModified?: number;
}

const bytes = new WeakMap<Blob, ArrayBuffer>();

function replace<Value>(value: Value, change: (value: unknown) => unknown): Value {
  const changed = change(value);
  if (changed !== value) return changed as Value;
  if (Array.isArray(value)) return value.map((one) => replace(one, change)) as Value;
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, replace(one, change)])) as Value;
}

/** A transaction cannot wait for a file to be read, so this comes before it. */
export async function readFiles(value: unknown): Promise<void> {
  const files: Blob[] = [];
  replace(value, (one) => (one instanceof Blob && !bytes.has(one) && files.push(one), one));
  for (const file of files) bytes.set(file, await file.arrayBuffer());
}

export const packFiles = <Value>(value: Value): Value =>
  replace(value, (one) => {
    if (!(one instanceof Blob) || !bytes.has(one)) return one;
    const { type, name, lastModified } = one as File;
    return { $bytes: bytes.get(one)!, type, name, lastModified } satisfies StoredFile;
  });

export const unpackFiles = <Value>(value: Value): Value =>
  replace(value, (one) => {
    if (!isPlainObject(one) || !(one.$bytes instanceof ArrayBuffer)) return one;
    const { $bytes, name, ...options } = one as unknown as StoredFile;
    const file = name === undefined ? new Blob([$bytes], options) : new File([$bytes], name, options);
    bytes.set(file, $bytes);
    return file;
  });
