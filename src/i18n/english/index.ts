import { flattenMessages } from '../phrase.js';
import { core } from './core.js';
import { csv } from './csv.js';
import { data } from './data.js';
import { form } from './form.js';
import { list } from './list.js';
import { pickers } from './pickers.js';
import { relations } from './relations.js';
import { shell } from './shell.js';
import { trash } from './trash.js';

/** Every message that the kit shows, by key. It is the fallback behind any provider. */
export const english: Readonly<Record<string, string>> = Object.fromEntries(
  [core, shell, data, list, csv, form, relations, pickers, trash].flatMap((messages) =>
    flattenMessages(messages),
  ),
);
