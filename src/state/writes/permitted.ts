/** Which records of a selection the user may act on. */
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import type { DataRecord, Identifier, Result } from '../../data/contract/types.js';
import type { AccessQuery } from '../auth/auth.js';
import type { Services } from '../services.js';

type AccessContext = Pick<Services, 'auth' | 'queries'>;

function answerTo({ auth }: AccessContext, query: AccessQuery): Promise<boolean> {
  return new Promise((resolve) => {
    const look = () => {
      const answer = auth.can(query);
      if (answer === undefined) return;
      stop();
      resolve(answer);
    };
    const stop = auth.subscribe(look);
    look();
  });
}

async function recordOf({ queries }: AccessContext, resource: string, id: Identifier) {
  const known = queries.peek(resource, id);
  if (known || resource !== DELETED_RECORDS) return known ?? (await queries.lookup.load(resource, [id]))[0];
  const reply = await queries.fetch({ method: 'getOneDeleted', resource, params: { id } });
  return (reply as Result<DataRecord>).data;
}

/** Asks `canAccess` about each record. Rejects if one that is not on screen cannot be read. */
export async function permittedIds(
  admin: AccessContext,
  action: string,
  resource: string,
  ids: readonly Identifier[],
): Promise<Identifier[]> {
  const answers = await Promise.all(
    ids.map(async (id) =>
      answerTo(admin, { action, resource, record: (await recordOf(admin, resource, id)) ?? { id } }),
    ),
  );
  return ids.filter((_, index) => answers[index]);
}
