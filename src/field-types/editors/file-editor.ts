import fileIcon from 'lucide/dist/esm/icons/file.mjs';
import upload from 'lucide/dist/esm/icons/upload.mjs';
import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing } from 'lit';
import type { Message } from '../../i18n/types.js';
import { icon } from '../../ui/icon.js';
import type { EditContext } from '../context.js';
import { listOf, type Editor } from '../editor.js';
import { describeFile, type FileValue } from '../file-value.js';
import { renderImage, renderLink } from '../file.js';
import { styled } from '../value.styles.js';

const acceptOf = ({ field }: EditContext) =>
  (field.accept ?? (field.type !== 'file' ? 'image/*' : '')) as string;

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
      : files.map((rawFile) => ({ rawFile, ...describeFile(rawFile) }));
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
      const isImage = field.type !== 'file';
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
                  aria-label=${i18n.t('strato.picker.remove', { name: describeFile(value).title })}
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
