import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { withStyles } from '../ui/with-styles.js';
import { canShow, describeFile } from './file-value.js';
import { fieldTypes } from './registry.js';

const styles = css`
  .person {
    display: inline-flex;
    align-items: center;
    gap: 8px;
    max-inline-size: 100%;
    vertical-align: middle;
  }
  .person > bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .avatar {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 2.4em;
    block-size: 2.4em;
    overflow: hidden;
    border-radius: 50%;
    background: light-dark(oklch(0.92 0.05 var(--hue)), oklch(0.35 0.06 var(--hue)));
    color: light-dark(oklch(0.38 0.1 var(--hue)), oklch(0.92 0.05 var(--hue)));
    font-size: 10px;
    font-weight: 600;
    line-height: 1;
  }
  .avatar.cell {
    margin-block: -2px;
  }
  .avatar.detail {
    font-size: 15px;
  }
  .avatar::before {
    content: attr(data-initials);
  }
  .avatar img {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    object-fit: cover;
  }
  .avatar img[hidden] {
    display: none;
  }
  [data-hue='0'] {
    --hue: 25;
  }
  [data-hue='1'] {
    --hue: 75;
  }
  [data-hue='2'] {
    --hue: 145;
  }
  [data-hue='3'] {
    --hue: 195;
  }
  [data-hue='4'] {
    --hue: 260;
  }
  [data-hue='5'] {
    --hue: 315;
  }
`;

/** The first letters of the first and the last word. */
function initialsOf(name: string): string {
  const [first = '', ...rest] = name.match(/(?<![\p{L}\p{M}\d'’])[\p{L}\d]\p{M}*/gu) ?? [];
  return (first + (rest.at(-1) ?? '')).toUpperCase();
}

const hueOf = (name: string) =>
  [...name].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 9973, 0) % 6;

const isPicture = (value: unknown) =>
  typeof value !== 'string' || /^\S*\/|\.(avif|gif|jpe?g|png|svg|webp)$/i.test(value);

const hide = ({ target }: Event) => ((target as HTMLElement).hidden = true);

fieldTypes.defineBuiltIn({
  /** A round picture. The record's initials stand in while it loads, if it fails, and if there is none. */
  avatar: {
    displaysEmpty: true,
    filter: 'none',
    display(value, { admin, field, record, resource, layout }) {
      const name = isPicture(value) || !value ? admin.resources.represent(resource, record) : String(value);
      const src = value && isPicture(value) ? describeFile(value).src : '';
      return html`<span ${withStyles(styles)} class="person"
        ><span
          class="avatar ${layout}"
          data-initials=${initialsOf(name)}
          data-hue=${hueOf(name)}
          role=${field.showName ? nothing : 'img'}
          aria-label=${field.showName ? nothing : name}
          aria-hidden=${field.showName ? 'true' : nothing}
          >${canShow(src) ? keyed(src, html`<img src=${src} alt="" loading="lazy" @error=${hide} />`) : nothing}</span
        >${field.showName ? html`<bdi>${name}</bdi>` : nothing}</span
      >`;
    },
  },
});
