import { flattenMessages } from '../phrase.js';
import type { TranslationMessages } from '../types.js';
import { core } from './core.js';
import { list } from './list.js';
import { relations } from './relations.js';
import { shell } from './shell.js';

/** The kit's messages by key: the fallback behind any provider. It is whole once `whole.js` has loaded. */
export const english: Record<string, string> = {};

export function addEnglish(...areas: TranslationMessages[]): void {
  for (const [key, text] of areas.flatMap((messages) => flattenMessages(messages))) english[key] = text;
}

addEnglish(core, shell, list, relations);
