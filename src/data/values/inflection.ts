/** English word forms, for default labels and for matching `album_id` to `albums`. */

const IRREGULAR: [singular: string, plural: string][] = [
  ['person', 'people'],
  ['child', 'children'],
  ['movie', 'movies'],
  ['series', 'series'],
  ['news', 'news'],
  ['status', 'statuses'],
];

export function singular(name: string): string {
  const pair = IRREGULAR.find(([, many]) => name.toLowerCase().endsWith(many));
  if (pair) return name.slice(0, 1 - pair[1].length) + pair[0].slice(1);
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  if (/(ss|x|ch|sh)es$/.test(name)) return name.slice(0, -2);
  return /[^su]s$/.test(name) ? name.slice(0, -1) : name;
}

/** `unit_price`, `unitPrice` and `unit.price` all give "Unit price". */
export function humanize(name: string): string {
  const words = name
    .replace(
      /(\p{Ll}|\d)(\p{Lu})(?=\p{Ll})/gu,
      (_, end: string, start: string) => `${end} ${start.toLowerCase()}`,
    )
    .replace(/[\s_./-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `album_id` and `tagIds` give `album` and `tag`; any other name gives `undefined`. */
export const foreignKeyStem = (source: string): string | undefined =>
  /^(.+?)(?:_ids?|Ids?|IDs?)$/.exec(source)?.[1];
