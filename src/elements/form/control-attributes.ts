import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

type Attributes = Record<string, string | false | undefined>;

class ControlAttributes extends Directive {
  #applied: Attributes = {};

  render(_attributes: Attributes): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    for (const name in attributes) {
      const value = attributes[name];
      if ((value || undefined) === (this.#applied[name] || undefined)) continue;
      if (value) element.setAttribute(name, value);
      else element.removeAttribute(name);
    }
    this.#applied = attributes;
    return nothing;
  }
}

/** Sets several attributes at once, so that every editor exposes its label and state in the same way. */
export const controlAttributes = directive(ControlAttributes);
