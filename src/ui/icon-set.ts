import archive from 'lucide/dist/esm/icons/archive.mjs';
import bell from 'lucide/dist/esm/icons/bell.mjs';
import bookOpen from 'lucide/dist/esm/icons/book-open.mjs';
import box from 'lucide/dist/esm/icons/box.mjs';
import briefcase from 'lucide/dist/esm/icons/briefcase.mjs';
import calendar from 'lucide/dist/esm/icons/calendar.mjs';
import chartColumn from 'lucide/dist/esm/icons/chart-column.mjs';
import check from 'lucide/dist/esm/icons/check.mjs';
import clapperboard from 'lucide/dist/esm/icons/clapperboard.mjs';
import creditCard from 'lucide/dist/esm/icons/credit-card.mjs';
import database from 'lucide/dist/esm/icons/database.mjs';
import disc3 from 'lucide/dist/esm/icons/disc-3.mjs';
import fileText from 'lucide/dist/esm/icons/file-text.mjs';
import film from 'lucide/dist/esm/icons/film.mjs';
import folder from 'lucide/dist/esm/icons/folder.mjs';
import globe from 'lucide/dist/esm/icons/globe.mjs';
import heart from 'lucide/dist/esm/icons/heart.mjs';
import house from 'lucide/dist/esm/icons/house.mjs';
import image from 'lucide/dist/esm/icons/image.mjs';
import inbox from 'lucide/dist/esm/icons/inbox.mjs';
import keyRound from 'lucide/dist/esm/icons/key-round.mjs';
import layers from 'lucide/dist/esm/icons/layers.mjs';
import layoutDashboard from 'lucide/dist/esm/icons/layout-dashboard.mjs';
import list from 'lucide/dist/esm/icons/list.mjs';
import mail from 'lucide/dist/esm/icons/mail.mjs';
import mapPin from 'lucide/dist/esm/icons/map-pin.mjs';
import messageSquare from 'lucide/dist/esm/icons/message-square.mjs';
import parcel from 'lucide/dist/esm/icons/package.mjs';
import receipt from 'lucide/dist/esm/icons/receipt.mjs';
import settings from 'lucide/dist/esm/icons/settings.mjs';
import shield from 'lucide/dist/esm/icons/shield.mjs';
import shoppingCart from 'lucide/dist/esm/icons/shopping-cart.mjs';
import star from 'lucide/dist/esm/icons/star.mjs';
import tag from 'lucide/dist/esm/icons/tag.mjs';
import truck from 'lucide/dist/esm/icons/truck.mjs';
import undo from 'lucide/dist/esm/icons/undo-2.mjs';
import user from 'lucide/dist/esm/icons/user.mjs';
import users from 'lucide/dist/esm/icons/users.mjs';
import wallet from 'lucide/dist/esm/icons/wallet.mjs';
import x from 'lucide/dist/esm/icons/x.mjs';
import building from 'lucide/dist/esm/icons/building.mjs';
import help from 'lucide/dist/esm/icons/circle-question-mark.mjs';
import music from 'lucide/dist/esm/icons/eighth-notes.mjs';
import trash from 'lucide/dist/esm/icons/trash.mjs';
import type { IconNode } from './icon.js';

/** The icons that an `icon` attribute can name. */
export const ICONS: Record<string, IconNode> = {
  archive,
  bell,
  'book-open': bookOpen,
  box,
  briefcase,
  building,
  calendar,
  'chart-column': chartColumn,
  check,
  clapperboard,
  close: x,
  'credit-card': creditCard,
  database,
  'disc-3': disc3,
  'file-text': fileText,
  film,
  folder,
  globe,
  heart,
  help,
  house,
  image,
  inbox,
  'key-round': keyRound,
  layers,
  'layout-dashboard': layoutDashboard,
  list,
  mail,
  'map-pin': mapPin,
  'message-square': messageSquare,
  music,
  package: parcel,
  receipt,
  settings,
  shield,
  'shopping-cart': shoppingCart,
  star,
  tag,
  trash,
  truck,
  undo,
  user,
  users,
  wallet,
};

/** Warns about a name that is not in the set. */
export function iconNamed(name: string): IconNode | undefined {
  if (Object.hasOwn(ICONS, name)) return ICONS[name];
  console.warn(
    `icon="${name}" is unknown. Use an image's URL, an emoji or one of: ${Object.keys(ICONS).join(', ')}.`,
  );
  return undefined;
}
