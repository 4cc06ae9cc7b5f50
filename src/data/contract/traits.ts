import type { DataProvider, ProviderTraits } from './types.js';

/**
 * The key of the method by which a provider says what it can do for one resource. It is a symbol because a proxy
 * over several providers takes any other name for a method to pass on.
 */
export const TRAITS_OF = /* @__PURE__ */ Symbol.for('strato-admin.traits-of');

/** What a provider declares for a resource. Compare a flag with `true` or `false`: a proxy may give a function. */
export const traitsOf = (provider: DataProvider | undefined, resource: string): ProviderTraits =>
  (provider as { [TRAITS_OF]?(resource: string): ProviderTraits } | undefined)?.[TRAITS_OF]?.(resource) ??
  provider ??
  {};
