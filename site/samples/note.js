// The comment above a fenced block, which says what the sample needs: <!-- sample in="show" resource="orders" -->

/** The settings in a comment's text, or none if the comment is about something else. */
export function readNote(text = '') {
  // What follows `given:` is for the type check of scripts.
  const [, rest] = /^\s*sample\b([^]*?)(\bgiven:[^]*)?$/.exec(text) ?? [];
  const settings = {};
  const unread = rest?.replace(/([a-z-]+)(?:="([^"]*)"|='([^']*)')?(?=\s|$)/g, (_, name, double, single) => {
    settings[name] = double ?? single ?? '';
    return '';
  });
  if (unread?.trim()) throw new Error(`Write each setting as name="value": <!-- ${text.trim()} -->`);
  return settings;
}

/** The HTML samples among one page's blocks. Each gets the blocks that the page marks as files. */
export function samplesIn(blocks) {
  const read = blocks.map((block) => ({ ...block, settings: readNote(block.note) }));
  const isFile = ({ settings }) => 'file' in settings;
  const files = Object.fromEntries(read.filter(isFile).map(({ settings, code }) => [settings.file, code]));
  return read.filter(({ lang }) => lang === 'html').map((block) => ({ ...block, files }));
}
