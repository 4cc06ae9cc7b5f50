/** A file in a record: its URL, a `File`, react-admin's `{ src, title, rawFile }`, or `{ url, name }`. */
import { safeUrl } from '../ui/dom.js';

export interface FileValue {
  src?: string;
  url?: string;
  title?: string;
  name?: string;
  rawFile?: File;
}

const previews = new WeakMap<File, string>();

/** `My%20report.pdf` is "My report.pdf". A name with a bare per cent sign is left as it is. */
function nameIn(url: string): string {
  if (url.startsWith('data:')) return url.slice(5).split(/[;,]/, 1)[0]!;
  const name = url.split(/[?#]/)[0]!.split('/').pop()!;
  try {
    return decodeURIComponent(name).split('/').pop()!;
  } catch {
    return name;
  }
}

export function describeFile(value: unknown): { src: string; title: string } {
  const given = (value instanceof File ? { rawFile: value } : value) as FileValue | string | null;
  const file: FileValue = typeof given === 'object' ? { ...given } : { src: given };
  const { url, src = url, name, title = name, rawFile } = file;
  if (!src && rawFile instanceof File && !previews.has(rawFile))
    previews.set(rawFile, URL.createObjectURL(rawFile));
  const address = String(src ?? previews.get(rawFile!) ?? '');
  return { src: address, title: String(title ?? rawFile?.name ?? nameIn(address)) };
}

export const isInline = (url: string): boolean => /^(blob|data):/.test(url);

export const canShow = (src: string): boolean => src !== '' && (isInline(src) || safeUrl(src) !== undefined);
