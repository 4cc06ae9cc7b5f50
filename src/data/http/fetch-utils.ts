import { createHeadersFromOptions, fetchJson, flattenObject, queryParameters } from './fetch-json.js';

/** Helpers for writing a provider, under react-admin's names. */
export const fetchUtils = { fetchJson, createHeadersFromOptions, flattenObject, queryParameters };
