import { fieldsToHtml, guessFields } from '../../data/schema/guess-fields.js';
import type { ListResult } from '../../data/contract/types.js';
import type { Services } from '../services.js';

type GuessContext = Pick<Services, 'resources' | 'gateway'>;

export { guessFields };

const SAMPLE = { pagination: { page: 1, perPage: 50 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** The markup that declares what the guesser finds in these resources. By default, in all. */
export async function guessHtml(admin: GuessContext, resources?: string[]): Promise<string> {
  const names = admin.resources.all.map(({ name }) => name);
  const guess = async (name: string) => {
    const { data } = await admin.gateway.call<ListResult>('getList', name, SAMPLE);
    return fieldsToHtml(name, guessFields(data, names));
  };
  return (await Promise.all((resources ?? names).map(guess))).join('\n');
}
