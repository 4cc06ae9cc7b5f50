import { isPlainObject } from '../values/paths.js';

export const READ_METHODS = ['getList', 'getOne', 'getMany', 'getManyReference'] as const;

export const PROVIDER_METHODS = [
  ...READ_METHODS,
  ...(['create', 'update', 'updateMany', 'delete', 'deleteMany'] as const),
];

export const TRASH_METHODS = [
  'softDelete',
  'softDeleteMany',
  'getOneDeleted',
  'getListDeleted',
  'restoreOne',
  'restoreMany',
  'hardDelete',
  'hardDeleteMany',
] as const;

/**
 * `base` with some members replaced or added. Spreading would lose a class's methods and a proxy's, so the
 * rest are looked up on `base` when they are used. The result itself can be spread.
 */
export function extendProvider<Base extends object, Added extends object>(
  base: Base,
  added: Added,
): Base & Added {
  const inherited = (key: string | symbol): unknown => {
    const value: unknown = Reflect.get(base, key);
    // A class's private fields can only be reached on the instance itself.
    return typeof value === 'function' && !isPlainObject(base) ? value.bind(base) : value;
  };
  const own = { ...added };
  for (const key of [...PROVIDER_METHODS, ...Object.keys(base)]) {
    if (key in own) continue;
    Object.defineProperty(own, key, {
      enumerable: true,
      configurable: true,
      get: () => inherited(key),
      set: (value: unknown) => Object.defineProperty(own, key, { value, writable: true }),
    });
  }
  return new Proxy(own, {
    get: (target, key) => (key in target || key === 'then' ? Reflect.get(target, key) : inherited(key)),
    has: (target, key) => key in target || key in base,
  }) as Base & Added;
}
