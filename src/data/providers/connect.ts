/** Turns the attributes of `<strato-admin>` into a provider. Each kind of source is a feature. */
import { features } from '../../loading/features.js';
import { definedFormats, formatWaiters, type ApiFormat, type Connection, type OpenSource } from './source.js';

/** Gives `undefined` while the page has named no source, since a provider may still come. */
export async function openSource(source: OpenSource): Promise<Connection | undefined> {
  const { provider, api, src } = source;
  const name = source.apiFormat ?? 'simple-rest';
  if (source.openapi) return (await features.load('[openapi]')).connectOpenApi(source);
  if (provider && !('getSeed' in provider)) return { provider };
  if (provider ?? src) return (await features.load('[src]')).connectSeed(source);
  if (api == null) return undefined;
  const feature = `[api-format=${name}]`;
  const format =
    definedFormats.get(name) ?? (features.has(feature) && ((await features.load(feature)) as ApiFormat));
  if (!format) {
    formatWaiters.add(source.reopen);
    throw new Error(
      `api-format="${name}" is unknown. Use one of: ${features.valuesOf('api-format').join(', ')}.`,
    );
  }
  return typeof format === 'function'
    ? { provider: format(api, (source.apiOptions ?? undefined) as never) }
    : format.connect(source);
}

/** Adds what the page asks for over the source's own provider: keys, and over those the trash. */
export async function wrapSource(
  connection: Connection,
  source: OpenSource,
  hasKeys: boolean,
): Promise<Connection> {
  const keyed = hasKeys
    ? {
        ...connection,
        provider: (await features.load('[primary-key]')).withPrimaryKeys(
          connection.provider,
          source.resource,
        ),
      }
    : connection;
  let wrapped =
    source.softDelete == null ? keyed : (await features.load('[soft-delete]')).connectTrash(keyed, source);
  // The history is outermost, so that it sees an archive as one, and none of the locks' own writes.
  if (source.locks != null) wrapped = (await features.load('[locks]')).connectLocks(wrapped, source.locks);
  return source.history == null
    ? wrapped
    : (await features.load('[history]')).connectHistory(wrapped, source.history);
}
