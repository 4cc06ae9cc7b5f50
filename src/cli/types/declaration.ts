/** The text of a declaration file. Whatever comes from a document or from data is quoted here. */
import { singular } from '../../data/values/inflection.js';

export const HEADER = '// Written by `strato-admin types`. Run it again when the records change.';

export interface Member {
  key: string;
  type: string;
  isOptional?: boolean;
  description?: string;
}

export const ID = 'string | number';

/** The compiler takes U+2028 and U+2029 for line ends. */
export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);

export function union(types: string[]): string {
  return !types.length || types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ');
}

export const listOf = (item: string): string => (/^[\w[\]]+$/.test(item) ? `${item}[]` : `(${item})[]`);

export const mapOf = (value: string): string => `{ [key: string]: ${value} }`;

/** With `isOpen`, it may have other keys too. */
export function objectOf(members: Member[], isOpen = false): string {
  const lines = members.flatMap(({ key, type, isOptional, description }) => {
    const comment = description?.replace(/\s+/g, ' ').trim().replaceAll('*/', '*\\/');
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
    return [...(comment ? [`/** ${comment} */`] : []), `${name}${isOptional ? '?' : ''}: ${type};`];
  });
  if (isOpen || !lines.length) lines.push('[key: string]: unknown;');
  return `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
}

export class Declaration {
  /** What the user should know of the result. */
  readonly notes: string[] = [];
  readonly #interfaces = new Map<string, string>();
  readonly #resources: Member[] = [];

  /** Takes a name for an interface, as near to `wanted` as is free. `prefix` is tried before a number. */
  reserve(wanted: string, prefix = ''): string {
    const words = wanted
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .split(/[^a-z\d]+/i);
    const stem = words
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join('')
      .replace(/^(?![A-Z])/, 'Item');
    let name = prefix && this.#interfaces.has(stem) ? prefix + stem : stem;
    for (let count = 2; this.#interfaces.has(name) || name === 'StratoResources'; count++)
      name = stem + count;
    this.#interfaces.set(name, '');
    return name;
  }

  define(name: string, body: string): void {
    this.#interfaces.set(name, body);
  }

  /** Every resource is named before any is described, so that the best names go to them. */
  addResources<Source>(
    resources: [name: string, source: Source][],
    describe: (source: Source) => Member[] | undefined,
  ): void {
    const names = resources.map(([resource]) => this.reserve(singular(resource)));
    const open: string[] = [];
    for (const [index, [resource, source]] of resources.entries()) {
      const members = describe(source);
      if (!members) open.push(literal(resource));
      this.define(names[index]!, objectOf(members ?? [{ key: 'id', type: ID }], !members));
      this.#resources.push({ key: resource, type: names[index]! });
    }
    if (open.length)
      this.notes.push(
        `Nothing shows the fields of ${open.join(', ')}. Any source may be theirs, so a source is checked only where its resource is named.`,
      );
  }

  toString(): string {
    const interfaces = [...this.#interfaces].map(([name, body]) => `export interface ${name} ${body}\n\n`);
    return `${HEADER}
import type {} from 'strato-admin';

${interfaces.join('')}declare module 'strato-admin' {
  interface StratoResources ${objectOf(this.#resources).replaceAll('\n', '\n  ')}
}
`;
  }
}
