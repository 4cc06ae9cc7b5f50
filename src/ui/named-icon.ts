import table from 'lucide/dist/esm/icons/table-2.mjs';
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { icon, type IconNode } from './icon.js';

/** An author's `icon` attribute: the name of a shipped icon, an image's URL, or an emoji. */
export function namedIcon(name: string | undefined, fallback: IconNode = table): unknown {
  if (!name) return icon(fallback);
  if (/[./]/.test(name)) return html`<img class="icon" src=${name} alt="" />`;
  if (!/^[a-z][a-z0-9-]+$/.test(name)) return html`<span class="icon" aria-hidden="true">${name}</span>`;
  const load = async () => {
    const { ICONS } = await import('./icon-set.js');
    if (Object.hasOwn(ICONS, name)) return icon(ICONS[name]!);
    console.warn(
      `icon="${name}" is unknown. Use an image's URL, an emoji or one of: ${Object.keys(ICONS).join(', ')}.`,
    );
    return icon(fallback);
  };
  return guard([name], () => until(load(), icon([])));
}
