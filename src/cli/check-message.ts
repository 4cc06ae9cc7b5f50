import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import english from '../i18n/locales/en.js';
import { PATH_SEPARATOR, withPlainArguments } from '../i18n/icu-syntax.js';
import { isPhrase } from '../i18n/phrase.js';
import type { Entry } from './catalogue.js';

/** What the kit passes to every message about a resource, whether or not the English uses it. */
const RESOURCE_ARGUMENTS = ['smart_count', 'name', 'id', 'recordRepresentation'];

const namesIn = (elements: MessageFormatElement[]): string[] =>
  elements.flatMap((element) => [
    ...(element.type !== 0 && 'value' in element ? [element.value.replaceAll(PATH_SEPARATOR, '.')] : []),
    ...('options' in element ? Object.values(element.options).flatMap(({ value }) => namesIn(value)) : []),
  ]);

/** The arguments of a message in either format. Throws if it is not valid ICU. */
export function argumentsOf(message: string): string[] {
  if (isPhrase(message)) return [...message.matchAll(/%\{(.*?)\}/g)].map(([, name]) => name!);
  return namesIn(parse(withPlainArguments(message), { ignoreTag: true }));
}

function sourceArguments({ id, text }: Entry): string[] | undefined {
  const source = Object.hasOwn(english, id) ? english[id] : text;
  // A bare key says nothing of its arguments.
  if (!source || /^[\w-]+(\.[\w-]+)+$/.test(source)) return undefined;
  try {
    return [
      ...argumentsOf(source),
      ...(id.startsWith('resources.') || source !== text ? RESOURCE_ARGUMENTS : []),
    ];
  } catch {
    return undefined;
  }
}

/** What is wrong with an entry's translation, if anything is. */
export function faultIn(entry: Entry): string | undefined {
  let used: string[];
  try {
    used = argumentsOf(entry.translation);
  } catch (error) {
    const reason = (error as Error).message.toLowerCase().replaceAll('_', ' ');
    return `the translation is not valid ICU (${reason}): ${entry.translation}`;
  }
  const known = sourceArguments(entry);
  const unknown = known && used.find((name) => !known.includes(name));
  return (
    unknown &&
    `the translation uses {${unknown}}, which its source does not have: ${entry.text || english[entry.id]}`
  );
}
