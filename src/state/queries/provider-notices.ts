import { errorText } from '../../data/contract/errors.js';
import type { DataProvider, ProviderNotice } from '../../data/contract/types.js';
import type { Services } from '../services.js';

type NoticeContext = Pick<Services, 'queries' | 'notify'>;

/** Shows what a provider has to say when it is opened. One that cannot open says so when it is read. */
export async function showNotices(admin: NoticeContext, provider: DataProvider): Promise<void> {
  const source = provider as unknown as { getNotices(): Promise<ProviderNotice[]> };
  for (const { message, action, ...notice } of await source.getNotices().catch(() => [])) {
    const run = () =>
      action!.run().then(
        () => admin.queries.refresh(),
        (error: unknown) => admin.notify(errorText(error), { type: 'error', verbatim: true }),
      );
    admin.notify(message, {
      ...notice,
      type: 'warning',
      autoHideDuration: null,
      actions: action && [{ ...action, run }],
    });
  }
}
