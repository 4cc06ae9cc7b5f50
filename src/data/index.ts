import './http/http-writes.js';

export type * from './contract/types.js';
export type { DeletedRecordOf, ParamsOf, ReplyOf } from './contract/calls.js';
export type {
  KnownPath,
  PathOf,
  RecordOf,
  ResourceName,
  StratoResources,
  ValueAt,
  ValuesOf,
} from './contract/resources.js';
export type * from './schema/field-definition.js';
export type * from './soft-delete/types.js';
export { BulkError, type BulkFailure } from './contract/bulk.js';
export { HttpError } from './contract/errors.js';
export { fieldsToHtml, guessFields } from './schema/guess-fields.js';
export type { HttpOptions } from './http/api-client.js';
export type { FetchJsonOptions, HttpClient, JsonReply } from './http/fetch-json.js';
export { fetchUtils } from './http/fetch-utils.js';
export { djangoRestProvider, type DjangoRestOptions } from './providers/django-rest.js';
export type { HttpProviderOptions } from './http/endpoint.js';
export { jsonServerProvider } from './providers/json-server.js';
export { localProvider, type LocalOptions, type LocalProvider, type LocalSeed } from './providers/local.js';
export { restProvider, type RestEnvelope, type RestOptions, type RestParameters } from './providers/rest.js';
export { defineApiFormat } from './providers/define-api-format.js';
export type { DescribingProvider } from './providers/described.js';
export type { DialectOptions } from './providers/dialect-provider.js';
export { directusProvider } from './providers/directus.js';
export { feathersProvider, type FeathersOptions } from './providers/feathers.js';
export { jsonApiProvider, type JsonApiOptions } from './providers/jsonapi.js';
export { jsonServer1Provider } from './providers/json-server-1.js';
export { pocketBaseProvider, type PocketBaseOptions } from './providers/pocketbase.js';
export { postgrestProvider, type PostgrestOptions } from './providers/postgrest.js';
export { strapiProvider, type StrapiOptions } from './providers/strapi.js';
export { laravelProvider } from './providers/laravel.js';
export { railsProvider } from './providers/rails.js';
export { springProvider } from './providers/spring.js';
export type { LoginForm } from './contract/login-form.js';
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
export { addRefreshAuthToAuthProvider, addRefreshAuthToDataProvider } from './wrappers/refresh-auth.js';
export * from './csv/index.js';
export { openApiProvider, type OpenApiProvider } from './openapi/open-api-provider.js';
export type { OpenApiOptions } from './openapi/read.js';
export { fieldsFromJsonSchema } from './openapi/json-schema.js';
export { addHistory, type HistoryOptions } from './history/add-history.js';
export { addLocks, type LockOptions } from './live/add-locks.js';
export type * from './history/types.js';
export type * from './live/types.js';
