export type * from './types.js';
export type * from './field-definition.js';
export type * from './soft-delete/types.js';
export { BulkError, HttpError, type BulkFailure } from './errors.js';
export { fieldsToHtml, guessFields } from './guess-fields.js';
export type { HttpOptions } from './http/api-client.js';
export { fetchUtils, type FetchJsonOptions, type HttpClient, type JsonReply } from './http/fetch-json.js';
export { djangoRestProvider, type DjangoRestOptions } from './providers/django-rest.js';
export type { HttpProviderOptions } from './providers/http-provider.js';
export { jsonServerProvider } from './providers/json-server.js';
export { localProvider, type LocalOptions, type LocalProvider, type LocalSeed } from './providers/local.js';
export { restProvider, type RestEnvelope, type RestOptions, type RestParameters } from './providers/rest.js';
export { simpleRestProvider } from './providers/simple-rest.js';
export {
  addSoftDeleteBasedOnResource,
  type SoftDeleteResourceOptions,
} from './soft-delete/based-on-resource.js';
export {
  addSoftDeleteInPlace,
  type InPlaceFields,
  type SoftDeleteInPlaceOptions,
} from './soft-delete/in-place.js';
export { combineDataProviders } from './wrappers/combine-providers.js';
export {
  withLifecycleCallbacks,
  type LifecycleCallback,
  type ResourceCallbacks,
} from './wrappers/lifecycle-callbacks.js';
export * from './csv/index.js';
export { openApiProvider, type OpenApiProvider } from './openapi/open-api-provider.js';
export type { OpenApiOptions } from './openapi/read.js';
export { fieldsFromJsonSchema } from './openapi/json-schema.js';
