import { readBoolean } from '../../data/csv/booleans.js';
import type { Codec } from '../context.js';
import { Unparsed } from '../registry.js';

/** The ways in which databases spell no and yes. */
const PAIRS = [
  ['0', '1'],
  ['false', 'true'],
  ['f', 't'],
  ['no', 'yes'],
  ['n', 'y'],
  ['off', 'on'],
];

export const boolean: Codec = {
  parse(text, { i18n }) {
    const own = [true, false].find(
      (one) => i18n.t(`ra.boolean.${one}`).toLowerCase() === text.trim().toLowerCase(),
    );
    return (
      own ??
      readBoolean(text) ??
      new Unparsed(text, { message: 'ra.validation.oneOf', args: { options: 'true, false' } })
    );
  },
  keep(given, { previous }) {
    const value = typeof given === 'boolean' ? given : readBoolean(String(given));
    if (value === undefined) return given;
    if (typeof previous === 'number') return value && previous ? previous : Number(value);
    if (typeof previous !== 'string') return value;
    const word = PAIRS.find((pair) => pair.includes(previous.toLowerCase()))?.[Number(value)];
    if (!word || previous === previous.toLowerCase()) return word ?? value;
    return previous === previous.toUpperCase() ? word.toUpperCase() : word[0]!.toUpperCase() + word.slice(1);
  },
};
