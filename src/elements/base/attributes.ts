/** Attribute formats, and the mistakes that server templates make with them. */
import { defaultConverter, type PropertyDeclaration } from 'lit';

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** A list of names: `a, b` or a JSON array. */
export function nameList(text: string | null): string[] | undefined {
  return text?.split(/[\s,[\]"]+/).filter(Boolean);
}

/** Reads `10, 25, 50`. */
export const numberList = (text: string | null): number[] | undefined => nameList(text)?.map(Number);

/** An attribute that is plain text, or JSON if it starts like an object or an array. */
export function textOrJson(text: string | null): unknown {
  try {
    return /^\s*[[{]/.test(text ?? '') ? JSON.parse(text!) : (text ?? undefined);
  } catch {
    return text;
  }
}

/** What is wrong with an attribute's text and how to mend it, if anything is. */
export function attributeMistake(
  name: string,
  text: string,
  { type, converter }: PropertyDeclaration,
): string | undefined {
  if (converter) return undefined;
  if (type === Boolean && /^(false|0|no|off|none|null|undefined)$/i.test(text.trim())) {
    return `${name}="${text}" turns the option on, as any boolean attribute that is present does. Leave the attribute out to turn it off.`;
  }
  if (type === Number && Number.isNaN(Number(text))) return `${name}="${text}" is not a number.`;
  if (type === Object || type === Array) {
    try {
      JSON.parse(text);
    } catch {
      return `${name} must be JSON with double quotes inside single ones, such as ${name}='${type === Array ? '["a", "b"]' : '{"a": 1}'}'. It is: ${text}`;
    }
  }
  return undefined;
}

/** What text means for a property that does not hold text. */
export const readAsAttribute = (text: string, { type, converter }: PropertyDeclaration): unknown =>
  converter === nameList ? nameList(text) : converter ? text : defaultConverter.fromAttribute!(text, type);
