import type { ChildPart } from 'lit';
import { directive, type DirectiveClass } from 'lit/directive.js';
import { getCommittedValue, getDirectiveClass } from 'lit/directive-helpers.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';

class Repeat extends (getDirectiveClass(litRepeat([], String)) as DirectiveClass) {
  declare render: (...args: unknown[]) => unknown;

  override update(part: ChildPart, args: unknown[]): unknown {
    const drawn = getCommittedValue(part);
    const items: ChildPart[] = Array.isArray(drawn) ? [...drawn] : [];
    const result = super.update(part, args);
    for (const { startNode, endNode } of items) if (!startNode!.parentNode) (endNode as Comment).remove();
    return result;
  }
}

/** Lit's `repeat`, which in 3.3 leaves a comment behind for each item that it removes, as each row that is scrolled past. */
export const repeat = directive(Repeat) as typeof litRepeat;
