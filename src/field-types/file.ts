import fileIcon from 'lucide/dist/esm/icons/file.mjs';
import upload from 'lucide/dist/esm/icons/upload.mjs';
import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing } from 'lit';
import type { Message } from '../i18n/types.js';
import { safeUrl } from '../ui/dom.js';
import { icon } from '../ui/icon.js';
import { listOf, type EditContext, type Editor } from './editor.js';
import type { FieldType } from './registry.js';
import { styled } from './value.styles.js';

/** A file in a record: its URL, a `File`, or react-admin's `{ src, title, rawFile }`. */
interface FileValue {
  src?: string;
  title?: string;
  rawFile?: File;
}

const previews = new WeakMap<File, string>();

function describe(value: unknown): { src: string; title: string } {
  const given = (value instanceof File ? { rawFile: value } : value) as FileValue | string | null;
  const { src, title, rawFile }: FileValue = typeof given === 'object' ? { ...given } : { src: given };
  if (!src && rawFile instanceof File && !previews.has(rawFile))
    previews.set(rawFile, URL.createObjectURL(rawFile));
  const url = String(src ?? previews.get(rawFile!) ?? '');
  const name =
    rawFile?.name ??
    (url.startsWith('data:') ? url.slice(5).split(/[;,]/, 1)[0] : url.split(/[?#]/)[0]!.split('/').pop());
  return { src: url, title: String(title ?? name) };
}

const isInline = (url: string) => /^(blob|data):/.test(url);

function renderLink(value: unknown): unknown {
  const { src, title } = describe(value);
  // Content that is in the URL itself is downloaded, never opened as a page.
  if (isInline(src)) return html`<a href=${src} download=${title}>${title}</a>`;
  return src && safeUrl(src)
    ? html`<a href=${src} target="_blank" rel="noopener noreferrer">${title}</a>`
    : title;
}

function renderImage(value: unknown, alt?: string): unknown {
  const { src, title } = describe(value);
  const isSafe = src && (isInline(src) || safeUrl(src));
  return isSafe ? html`<img class="value-image" src=${src} alt=${alt ?? title} loading="lazy" />` : title;
}

const fileType = (render: (value: unknown) => unknown): FieldType => ({
  filter: 'none',
  wide: true,
  display: (value, { layout }) =>
    html`<span ${styled()} class="value-list ${layout}">${listOf(value).map((one) => render(one))}</span>`,
  format: (value) =>
    listOf(value)
      .map((one) => describe(one).title)
      .join(', '),
  export: (value) =>
    listOf(value)
      .map((one) => describe(one).src)
      .join(' '),
});

export const file = fileType(renderLink);
export const image = fileType(renderImage);

const acceptOf = ({ field }: EditContext) =>
  (field.accept ?? (field.type === 'image' ? 'image/*' : '')) as string;

/** Dropped files get no check from the browser, so the limits are applied here. */
function refusal(input: EditContext, { name, type, size }: File): Message | undefined {
  const accept = acceptOf(input);
  const isTaken = (rule: string) =>
    rule.startsWith('.')
      ? name.toLowerCase().endsWith(rule)
      : rule.endsWith('*')
        ? type.startsWith(rule.split('*')[0]!)
        : type === rule;
  if (
    accept &&
    !accept
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
      .some(isTaken)
  ) {
    return { message: 'strato.validation.file_type', args: { name, accept } };
  }
  const limit = Number(input.field.maxSize);
  if (!(size > limit)) return undefined;
  const [unit, bytes] = limit >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
  const max = input.i18n.numberFormat({ style: 'unit', unit }).format(limit / bytes);
  return { message: 'strato.validation.file_size', args: { name, max } };
}

const embedded = (raw: File) =>
  new Promise<FileValue>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ src: reader.result as string, title: raw.name });
    reader.onerror = reject;
    reader.readAsDataURL(raw);
  });

async function take(input: EditContext, offered: File[]): Promise<void> {
  if (input.disabled || input.readonly) return;
  const { multiple, embed } = input.field;
  const files = offered.filter((one) => !refusal(input, one)).slice(0, multiple ? undefined : 1);
  try {
    const added = embed
      ? await Promise.all(files.map(embedded))
      : files.map((rawFile) => ({ rawFile, ...describe(rawFile) }));
    if (added.length) input.set(multiple ? [...listOf(input.value), ...added] : added[0]);
  } catch {
    input.refuse('strato.validation.file_unreadable');
  }
  const error = offered.map((one) => refusal(input, one)).find(Boolean);
  if (error) input.refuse(error);
}

export const fileEditor: Editor = {
  create(input) {
    const onChange = (event: Event) => {
      const control = event.target as HTMLInputElement;
      void take(input, [...control.files!]);
      control.value = '';
    };
    const onDrag = (event: DragEvent) => {
      event.preventDefault();
      (event.currentTarget as Element).classList.toggle('over', event.type === 'dragover');
      if (event.type === 'drop') void take(input, [...event.dataTransfer!.files]);
    };
    return () => {
      const { field, i18n } = input;
      const files = listOf(input.value);
      const isImage = field.type === 'image';
      const [one, several] = isImage
        ? ['ra.input.image.upload_single', 'ra.input.image.upload_several']
        : ['ra.input.file.upload_single', 'ra.input.file.upload_several'];
      const remove = (index: number) => {
        input.set(field.multiple ? files.filter((_, at) => at !== index) : null);
        input.host.focus();
      };
      return html`<div class="drop" part="control" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
          <input
            ${input.control()}
            type="file"
            accept=${acceptOf(input) || nothing}
            ?multiple=${field.multiple}
            @click=${(event: Event) => input.readonly && event.preventDefault()}
            @change=${onChange}
          />
          ${icon(upload)} ${input.placeholder ?? i18n.t(field.multiple ? several : one)}
        </div>
        <div ${styled()} id="chosen" class="files">
          ${files.map(
            (value, index) =>
              html`<div>
                ${isImage ? renderImage(value, '') : icon(fileIcon)} ${renderLink(value)}
                <button
                  class="mini"
                  type="button"
                  aria-label=${i18n.t('strato.picker.remove', { name: describe(value).title })}
                  ?hidden=${input.disabled || input.readonly}
                  @click=${() => remove(index)}
                >
                  ${icon(cross)}
                </button>
              </div>`,
          )}
        </div>`;
    };
  },
};
