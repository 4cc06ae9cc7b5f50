/** An input's part in a native `<form>`. */
import { isPlainObject } from '../../data/paths.js';
import { listOf } from '../../field-types/editor.js';
import { Unparsed } from '../../field-types/registry.js';

function entryOf(value: unknown): string | File {
  const file = isPlainObject(value) ? value.rawFile : value;
  if (file instanceof File) return file;
  if (value instanceof Date) return value.toJSON() ?? '';
  if (value instanceof Unparsed) return value.text;
  return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
}

/** As native controls do: a ticked checkbox sends `on`, an unticked one nothing, and a list one entry for each item. */
export function formDataOf(
  name: string,
  value: unknown,
  kind: 'checkbox' | 'list' | 'json' | 'single',
): FormData {
  const data = new FormData();
  const entries = {
    checkbox: () => (value ? ['on'] : []),
    list: () => listOf(value),
    json: () => [value == null || value instanceof Unparsed ? value : JSON.stringify(value)],
    single: () => [value],
  }[kind]();
  if (name) for (const entry of entries) data.append(name, entryOf(entry));
  return data;
}

/** Enter in a one-line input: it presses the form's first submit button, unless that is disabled. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find((one) => (one as HTMLButtonElement).type === 'submit');
  if (button) (button as HTMLElement).click();
  else form.requestSubmit();
}
