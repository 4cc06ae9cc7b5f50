/**
 * An input method is building Chinese, Japanese or Korean text, which means nothing until it is done. Android's
 * keyboards compose every word in any script, and those words count as typed.
 */
export const isConverting = (event: Event): boolean =>
  (event as InputEvent).isComposing &&
  /[\u1100-\u11ff\u2e80-\ud7ff\uff00-\uffef]/.test(
    (event as InputEvent).data ?? (event.target as HTMLInputElement).value,
  );
