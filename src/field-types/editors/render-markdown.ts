import { Marked } from 'marked';
import { sanitize as sanitizeHtml } from './sanitize.js';

/** The sanitiser lets no input through, so a task's box is a character. */
const markdown = new Marked({ renderer: { checkbox: ({ checked }) => (checked ? '☑ ' : '☐ ') } });

/** Markdown as nodes that can only be read. */
export const sanitize = (source: string): DocumentFragment =>
  sanitizeHtml(markdown.parse(source, { async: false }));
