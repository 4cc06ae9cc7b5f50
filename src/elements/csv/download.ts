/** Hands a file to the browser to save. */
export function download(content: string | Uint8Array<ArrayBuffer>, filename: string): void {
  const type =
    typeof content === 'string'
      ? 'text/csv;charset=utf-8'
      : 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  // Safari reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 1000);
}
