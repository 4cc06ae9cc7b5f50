import { nothing, type CSSResult } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

class WithStyles extends Directive {
  #isAdopted = false;

  render(_styles: CSSResult): unknown {
    return nothing;
  }

  override update({ element, options }: ElementPart, [{ styleSheet }]: [CSSResult]): unknown {
    if (this.#isAdopted) return nothing;
    this.#isAdopted = true;
    const adopt = (root: unknown) => {
      if (!(root instanceof ShadowRoot) || root.adoptedStyleSheets.includes(styleSheet!)) return;
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, styleSheet!];
    };
    // The element is not in its root yet, so without a host the root is found a moment later.
    const root = (options?.host as Element | undefined)?.shadowRoot;
    if (root) adopt(root);
    else queueMicrotask(() => adopt(element.getRootNode()));
    return nothing;
  }
}

/** Adds a style sheet to whichever shadow root the element is drawn in, so that a field type can bring its own. */
export const withStyles = directive(WithStyles);
