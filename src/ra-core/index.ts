/** Stands in for `ra-core`, so that react-admin's providers install and bundle without React. */
export { HttpError } from '../data/contract/errors.js';
export { fetchUtils } from '../data/http/fetch-utils.js';
export { combineDataProviders } from '../data/wrappers/combine-providers.js';
export { withLifecycleCallbacks, type ResourceCallbacks } from '../data/wrappers/lifecycle-callbacks.js';
export { addRefreshAuthToAuthProvider, addRefreshAuthToDataProvider } from '../data/wrappers/refresh-auth.js';
export * from './hooks.js';
export type * from './types.js';

/** Where an auth provider leaves the page to return to, before it sends the user to an identity service. */
export const PreviousLocationStorageKey = '@react-admin/nextPathname';

export const GET_LIST = 'GET_LIST';
export const GET_ONE = 'GET_ONE';
export const GET_MANY = 'GET_MANY';
export const GET_MANY_REFERENCE = 'GET_MANY_REFERENCE';
export const CREATE = 'CREATE';
export const UPDATE = 'UPDATE';
export const UPDATE_MANY = 'UPDATE_MANY';
export const DELETE = 'DELETE';
export const DELETE_MANY = 'DELETE_MANY';
