import type { FieldDefinition, ResourceDefinition, ViewName } from '../../data/schema/field-definition.js';
import { humanize, singular } from '../../data/values/inflection.js';
import { fillPattern, getPath } from '../../data/values/paths.js';
import type { DataRecord } from '../../data/contract/types.js';
import { inLanguage } from '../../data/values/translated.js';
import { fieldNameText } from '../../i18n/names.js';
import type { MessageArgs } from '../../i18n/types.js';
import { Registry } from './registry.js';
import type { Translator } from '../translator.js';

const bySource = new WeakMap<FieldDefinition[], Map<string, FieldDefinition>>();

/** The admin's resources, and the words for them, their fields and their records. */
export class Resources extends Registry<ResourceDefinition> {
  constructor(
    host: EventTarget,
    private readonly i18n: Translator,
  ) {
    super(host);
  }

  get(name: string | undefined): ResourceDefinition | undefined {
    return this.all.find((resource) => resource.name === name);
  }

  /** The resource's field that holds the value at a source. */
  field(name: string | undefined, source: string | undefined): FieldDefinition | undefined {
    const fields = this.get(name)?.fields;
    if (!fields || !source) return undefined;
    if (!bySource.has(fields)) {
      const own = fields.filter(({ type }) => !/^reference-(many|one)/.test(type));
      bySource.set(fields, new Map(own.reverse().map((field) => [field.source, field])));
    }
    return bySource.get(fields)!.get(source);
  }

  /** The declared fields that a view shows, or `fields` narrowed in the same way. */
  fields(name: string, view: ViewName, fields = this.get(name)?.fields ?? []): FieldDefinition[] {
    const { include, exclude } = this.get(name)?.views[view] ?? {};
    const fieldAt = (source: string) => fields.find((field) => field.source === source);
    const chosen = include?.map((source) => fieldAt(source) ?? { type: 'text', source }) ?? fields;
    return chosen.filter(({ source }) => !exclude?.includes(source));
  }

  /** "Tracks", or "Track" for a count of one. */
  label(name: string, count = 2): string {
    const { label } = this.get(name) ?? {};
    const args = { smart_count: count };
    const translated = label ? this.i18n.t(label, args) : this.i18n.find(`resources.${name}.name`, args);
    if (translated !== undefined && translated !== label) return translated;
    const plural = label ?? humanize(name);
    return count === 1 && (!label || this.i18n.locale.startsWith('en')) ? singular(plural) : plural;
  }

  fieldLabel(
    resource: string | undefined,
    field: Pick<FieldDefinition, 'source' | 'label' | 'reference'>,
  ): string {
    const { source, label, reference } = field;
    if (label !== undefined) return label && this.i18n.t(label);
    const translated = this.i18n.find(`resources.${resource}.fields.${source.replace(/\.\d+(?=\.|$)/g, '')}`);
    if (translated !== undefined) return translated;
    const text = fieldNameText(source, reference);
    if (text !== undefined) return this.i18n.t(text);
    return this.label(
      reference!,
      /(_id|Id|ID)$/.test(source) || (field as FieldDefinition).type === 'reference-one' ? 1 : 2,
    );
  }

  /** The text that stands for a record in headings, links and choices. */
  represent(resource: string | undefined, record: DataRecord): string {
    const how = this.get(resource)?.recordRepresentation;
    const candidates =
      typeof how === 'function'
        ? [how(record)]
        : how
          ? [how.includes('{') ? fillPattern(how, record).trim() : getPath(record, how)]
          : [record.name, record.title, record.label];
    const text = candidates
      .map((value) => inLanguage(value, this.i18n.locale))
      .find((value) => value != null && value !== '' && typeof value !== 'object');
    return String(text ?? `#${record.id}`);
  }

  /** A message that `resources.<name>.<override>` replaces for one resource. */
  message(resource: string, override: string, key: string, args?: MessageArgs): string {
    return this.i18n.find(`resources.${resource}.${override}`, args) ?? this.i18n.t(key, args);
  }

  /** The arguments that messages about a record, or about `count` records, can use. */
  messageArgs(resource: string, record?: DataRecord, count = 1): MessageArgs {
    return {
      name: this.label(resource, count),
      smart_count: count,
      id: record?.id,
      recordRepresentation: record ? this.represent(resource, record) : '',
    };
  }

  /** A view's heading: the given pattern, else the resource's, else the default message. */
  heading(resource: string, view: ViewName, record?: DataRecord, pattern?: string): string {
    const args = this.messageArgs(resource, record, view === 'list' ? 2 : 1);
    const own = pattern ?? this.get(resource)?.views[view]?.heading;
    if (own === undefined) return this.message(resource, `page.${view}`, `ra.page.${view}`, args).trim();
    const isAboutRecord = view === 'edit' || view === 'show';
    return isAboutRecord && !record ? this.label(resource, 1) : this.i18n.t(own, { ...args, ...record });
  }
}
