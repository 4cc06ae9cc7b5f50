import type { AggregateOperation, Values } from '../../data/contract/types.js';
import type { Translator } from '../../state/translator.js';

/** How a figure about a field is written: as the field's own values are, unless it counts them. */
export function figureFormat(
  i18n: Translator,
  operation: AggregateOperation,
  { type, currency, options, noGrouping }: Values,
  more?: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const style = currency
    ? { style: 'currency', currency }
    : type === 'percent'
      ? { style: 'percent' }
      : undefined;
  const own = { ...style, ...(noGrouping ? { useGrouping: false } : {}), ...(options as object) };
  const all = { ...(operation !== 'count' && own), ...more } as Intl.NumberFormatOptions;
  const digits =
    all.style === 'currency'
      ? undefined
      : Math.max(all.minimumFractionDigits ?? 0, operation === 'avg' ? 1 : 3);
  return i18n.numberFormat(all, { maximumFractionDigits: digits });
}
