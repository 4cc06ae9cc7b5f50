/** The names of a chart's groups. */
import type { ReferencesController } from '../../controllers/references-controller.js';
import type { Period } from '../../data/aggregate/periods.js';
import { isId, sameId } from '../../data/contract/types.js';
import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { wallDate } from '../../data/values/moments.js';
import { plainText } from '../../field-types/plain-text.js';
import type { Services } from '../../state/services.js';
import type { Translator } from '../../state/translator.js';

/** A period's whole name, and the short one for an axis. */
export function periodLabels(day: string, period: Period, i18n: Translator): { label: string; tick: string } {
  const date = wallDate({ day });
  // Periods are Gregorian, whichever calendar the locale prefers.
  const format = (options: Intl.DateTimeFormatOptions) =>
    i18n.dateFormat({ ...options, timeZone: 'UTC', calendar: 'gregory' });
  const span = (options: Intl.DateTimeFormatOptions, days: number) =>
    format(options).formatRange(date, new Date(+date + days * 86_400_000));
  const month = { year: 'numeric', month: 'short' } as const;
  const short = format({ month: 'short', day: 'numeric' }).format(date);
  if (period === 'day') return { label: format({ dateStyle: 'medium' }).format(date), tick: short };
  if (period === 'week') return { label: span({ dateStyle: 'medium' }, 6), tick: short };
  const label =
    period === 'quarter'
      ? span(month, 70)
      : format(period === 'year' ? { year: 'numeric' } : month).format(date);
  return { label, tick: label };
}

/** A choice's name and tone, or a referenced record's name. */
export function valueLabel(
  key: unknown,
  field: FieldDefinition | undefined,
  { t, resources }: Pick<Services, 't' | 'resources'>,
  references: ReferencesController,
): { label: string; tone?: string } {
  if (key == null) return { label: t('strato.chart.none'), tone: 'neutral' };
  if (field?.reference && isId(key)) {
    const { status, record } = references.read(field.reference, key);
    return {
      label: record ? resources.represent(field.reference, record) : status === 'loading' ? '…' : `#${key}`,
    };
  }
  const choice = choicesOf(field ?? {}).find(({ id }) => sameId(id, key));
  if (choice) return { label: t(String(choice.name ?? choice.id)), tone: (choice as { tone?: string }).tone };
  const isFlag = typeof key === 'boolean' || field?.type.endsWith('boolean');
  return {
    label: isFlag ? t(key && key !== 'false' ? 'ra.boolean.true' : 'ra.boolean.false') : plainText(key),
  };
}
