import english from '../i18n/locales/en.js';
import { messageId, normalizeMessage } from '../i18n/message-id.js';
import { fieldNameText, resourceNameText } from '../i18n/names.js';
import type { Message } from './catalogue.js';
import { FileError } from './command.js';
import { EXPRESSION } from './server-expressions.js';

export interface CollectOptions {
  /** Tags of the app's own elements, whose attributes are read as the kit's are. */
  components: readonly string[];
  /** Further attributes that hold messages. */
  translatableProps: readonly string[];
  /** Collects the labels that follow from `name` and `source` too. */
  names: boolean;
}

export interface Found {
  text: string | undefined;
  key?: string;
  context?: string;
  note?: string;
}

export interface Tag {
  name: string;
  /** The attributes by name, with their lines. A bound one has `EXPRESSION` as its value. */
  attributes: Map<string, { value: string; line: number }>;
  text: string;
  line: number;
}

const TEXT_ATTRIBUTE =
  /^(.+-)?(label|heading|description|placeholder|message|text)$|^confirm-(title|content)$/;

const isLiteral = (text: string | undefined): text is string =>
  text !== undefined && !text.includes(EXPRESSION);

function choiceNames(json: string): string[] {
  try {
    const choices = JSON.parse(json) as unknown[];
    return choices
      .map((choice) => (choice as { name?: unknown })?.name ?? choice)
      .filter((name) => typeof name === 'string');
  } catch {
    return [];
  }
}

/** Gathers messages from any number of files, each once, with all its locations. */
export class Collector {
  file = '';
  readonly faults: FileError[] = [];
  readonly #messages = new Map<string, Message>();

  constructor(private readonly options: CollectOptions) {}

  get messages(): Message[] {
    return [...this.#messages.values()];
  }

  add({ text: raw, key, context, note }: Found, line: number): void {
    if (!isLiteral(raw) || !isLiteral(key ?? '') || !isLiteral(context ?? '')) return;
    const text = normalizeMessage(raw);
    if (!/\p{L}/u.test(text.replace(/\{[\w.]+\}/g, '')) || Object.hasOwn(english, text)) return;
    const id = key ?? messageId(text, context);
    if (!this.#messages.has(id))
      this.#messages.set(id, { id, text, context: key ?? context, notes: [], locations: [] });
    const message = this.#messages.get(id)!;
    if (message.text !== text) {
      const problem = `"${text}" has the id "${id}", as does "${message.text}" at ${message.locations[0]}. Give one of them another id or a context.`;
      return void this.faults.push(new FileError(this.file, line, problem));
    }
    message.locations = [...new Set([...message.locations, `${this.file}:${line}`])];
    if (isLiteral(note)) message.notes = [...new Set([...message.notes, normalizeMessage(note)])];
  }

  addTag({ name, attributes, text, line }: Tag): void {
    const { components, translatableProps, names } = this.options;
    if (!name.startsWith('strato-') && !components.some((one) => one.toLowerCase() === name.toLowerCase()))
      return;
    const read = (attribute: string) => attributes.get(attribute)?.value;
    for (const [attribute, { value, line }] of attributes) {
      if (TEXT_ATTRIBUTE.test(attribute) || translatableProps.some((one) => one.toLowerCase() === attribute))
        this.add({ text: value }, line);
      if (attribute === 'choices') for (const choice of choiceNames(value)) this.add({ text: choice }, line);
    }
    if (name === 'strato-message')
      this.add({ text, key: read('message-id'), context: read('context'), note: read('comment') }, line);
    // A filter takes its label from the field that it names.
    if (!names || attributes.has('label') || name === 'strato-filter') return;
    const [resource, source] = [read('name'), read('source')];
    if (name === 'strato-resource' && resource)
      this.add({ text: resourceNameText(resource), key: `resources.${resource}.name` }, line);
    if (isLiteral(source)) this.add({ text: fieldNameText(source, read('reference')) }, line);
  }
}
