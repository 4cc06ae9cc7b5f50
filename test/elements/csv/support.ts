import { click, find, onCleanup } from '../../support/admin.js';

/** Each file that the page hands to the browser: its text, byte order mark included, or a workbook's bytes. */
export function recordDownloads(): any[] {
  const files = [];
  HTMLAnchorElement.prototype.click = async function () {
    const bytes = await (await fetch(this.href)).arrayBuffer();
    files.push(
      this.download.endsWith('.xlsx') ? bytes : new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
    );
  };
  onCleanup(() => delete HTMLAnchorElement.prototype.click);
  return files;
}

export async function upload(content: BlobPart) {
  await click('Import');
  const input = await find('[type=file]');
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], 'rows.csv'));
  input.files = transfer.files;
  input.dispatchEvent(new Event('change'));
}

export const confirmImport = async () => click('Import', await find('dialog'));
