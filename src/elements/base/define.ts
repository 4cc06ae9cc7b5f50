/** Kept equal to the version in package.json by a test. */
export const VERSION = '0.1.0';

const VERSION_KEY = Symbol.for('strato-admin.version');

type Versioned = CustomElementConstructor & { [VERSION_KEY]?: string };

let hasWarned = false;

/** Defines an element. If another copy of the kit got there first, that one stays. */
export function define(tag: string, element: Versioned): void {
  if (typeof customElements === 'undefined') return;
  const first: Versioned | undefined = customElements.get(tag);
  if (!first) {
    element[VERSION_KEY] = VERSION;
    customElements.define(tag, element);
  } else if (first[VERSION_KEY] !== VERSION && !hasWarned) {
    hasWarned = true;
    console.warn(
      `Strato Admin ${VERSION} was loaded after version ${first[VERSION_KEY] ?? 'unknown'}, whose elements stay in use. Load only one.`,
    );
  }
}
