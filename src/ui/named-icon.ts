import table from 'lucide/dist/esm/icons/table-2.mjs';
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { features } from '../loading/features.js';
import { createIcon, icon, type IconNode } from './icon.js';

/** An author's `icon` attribute: the name of a shipped icon, an image's URL, or an emoji. */
export function namedIcon(name: string | undefined, fallback: IconNode = table): unknown {
  if (!name) return icon(fallback);
  if (/[./]/.test(name)) return html`<img class="icon" src=${name} alt="" />`;
  if (!/^[a-z][a-z0-9-]+$/.test(name)) return html`<span class="icon" aria-hidden="true">${name}</span>`;
  // An empty frame holds the place until the set has loaded.
  return guard([name], () => {
    const frame = createIcon([]);
    const fill = (node: IconNode | undefined) => frame.append(...createIcon(node ?? fallback).children);
    features.load('icons').then(
      ({ iconNamed }) => fill(iconNamed(name)),
      () => fill(undefined),
    );
    return frame;
  });
}
