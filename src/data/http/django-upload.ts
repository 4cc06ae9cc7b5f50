import { idOf } from '../contract/keys.js';
import type { DataRecord } from '../contract/types.js';
import type { Dialect } from './endpoint.js';
import type { JsonReply } from './fetch-json.js';
import { sendWrite } from './send-write.js';
import { uploadInSteps } from './upload-in-steps.js';

/** A write with files, in as many requests as Django REST framework needs. It resolves with the last reply. */
export const djangoUpload: NonNullable<Dialect['upload']> = async (api, subject, write, data) => {
  let reply!: JsonReply;
  await uploadInSteps({
    data,
    json: api.client.json,
    name: `${subject.resource}/${write.id}`,
    isCreate: write.action === 'create',
    async send(body, saved) {
      const id = idOf(saved, subject.key) ?? write.id;
      const etag = write.etag && reply?.headers.get('ETag');
      const step = saved && {
        action: 'update' as const,
        method: 'PATCH',
        url: api.urlOf(subject, 'update', id),
        id,
        etag: etag?.[0] === '"' ? etag : undefined,
      };
      reply = await sendWrite(api, subject, { ...(step ?? write), body, delivery: undefined });
      return (api.recordIn(reply, subject, 'update') ?? {}) as DataRecord;
    },
  });
  return reply;
};
