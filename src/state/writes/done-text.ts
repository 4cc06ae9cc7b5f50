/** The message that says that a write is done. */
import { english } from '../../i18n/english.js';
import { formatPhrase } from '../../i18n/phrase.js';
import type { MessageArgs } from '../../i18n/types.js';
import { features } from '../../loading/features.js';
import type { Services } from '../services.js';

/** For each of react-admin's messages, ours that names the record. */
const NAMED: Readonly<Record<string, string | undefined>> = {
  'ra.notification.created': 'strato.write.created',
  'ra.notification.updated': 'strato.write.updated',
  'ra.notification.deleted': 'strato.write.deleted',
  'ra-soft-delete.notification.soft_deleted': 'strato.write.soft_deleted',
  'ra-soft-delete.notification.restored': 'strato.write.restored',
  'ra-soft-delete.notification.deleted_permanently': 'strato.write.deleted_permanently',
};

const LONGEST_NAME = 60;

/** Whether the text under a key is the kit's own, and not the app's wording or another pack's. */
function isShipped({ i18n }: Pick<Services, 'i18n'>, key: string, args: MessageArgs): boolean {
  const name = `[locale=${i18n.locale.split('-')[0]}]`;
  const pack = features.isLoaded(name)
    ? (features.want(name) as { default: typeof english }).default
    : english;
  return i18n.t(key, args) === formatPhrase(pack[key] ?? '', args, i18n.locale);
}

/** `args` are the record's `messageArgs`. One record is named, unless the app has its own words for `key`. */
export function doneText(
  admin: Pick<Services, 'i18n'>,
  resource: string,
  key: string,
  args: MessageArgs,
): string {
  const { i18n } = admin;
  const own = i18n.find(`resources.${resource}.notifications.${key.split('.').pop()}`, args);
  const text = String(args.recordRepresentation ?? '').replace(/^#undefined$/, '');
  const named = NAMED[key];
  if (!named || !text || !isShipped(admin, key, args)) return own ?? i18n.t(key, args);
  const letters = [...(text.startsWith('#') ? `${String(args.name)} ${text}` : text)];
  const name = letters.slice(0, LONGEST_NAME).join('') + (letters.length > LONGEST_NAME ? '…' : '');
  return own ?? i18n.t(named, { name });
}
