/** The ways to sign in that a document's `securitySchemes` give. */
import type { Values } from '../contract/types.js';
import {
  basicMethod,
  bearer,
  EMAIL,
  keyMethod,
  oauthPasswordMethod,
  PASSWORD,
  passwordMethod,
  postForToken,
  tokenMethod,
  USERNAME,
  type SignInMethod,
} from '../sign-in/method.js';
import { codeFlowMethod, type CodeFlowOptions } from '../sign-in/oidc.js';
import { getPath } from '../values/paths.js';
import { listIn, objectIn, textIn, type SchemaDocument } from './document.js';
import { bodyOf, replyOf, type Operation } from './operations.js';
import { readSchema, type Schema } from './schema.js';

export interface AuthOptions extends CodeFlowOptions {
  /** The name of the one security scheme to offer. */
  scheme?: string;
}

/** A key in `Authorization` usually has a word before it, which only the description gives. */
function prefixIn(description = ''): string {
  const word =
    /prefix\W+([\w-]+)/i.exec(description) ??
    /\b([A-Z][\w-]+) (?:x{3}|[<{[])/.exec(description) ??
    /["'`](Bearer|Token) /.exec(description);
  return word ? `${word[1]} ` : '';
}

/** The paths of an object's properties, to two levels. */
function pathsIn(document: SchemaDocument, { properties = {} }: Schema): string[] {
  return Object.entries(properties).flatMap(([key, value]) => {
    const inner = Object.keys(readSchema(document, value).properties ?? {});
    return inner.length ? inner.map((name) => `${key}.${name}`) : key;
  });
}

/** An operation such as `POST /users/login`, which takes a password and gives the token for `Authorization`. */
function loginMethod(
  document: SchemaDocument,
  operation: Operation,
  server: string,
  prefix: string,
): SignInMethod | undefined {
  const { schema, mediaType } = bodyOf(document, operation);
  const [taken, given] = [schema, replyOf(document, operation).schema].map((one) => pathsIn(document, one));
  const find = (paths: string[] | undefined, name: RegExp) =>
    paths!.find((path) => name.test(path.split('.').pop()!));
  const [who, secret] = [find(taken, /^(email|user_?name|login|identifier)$/i), find(taken, /^password$/i)];
  const token = find(given, /^(token|access_?token|access|jwt|auth_?token|key)$/i);
  if (!who || !secret || !token) return undefined;
  const exchange = async (name: string, password: string) => {
    const values = { [who.split('.').pop()!]: name, [secret.split('.').pop()!]: password };
    const body = who.includes('.')
      ? { [who.split('.')[0]!]: values }
      : mediaType.includes('form')
        ? new URLSearchParams(values)
        : values;
    return bearer(getPath(await postForToken(server + operation.path, body), token), prefix);
  };
  return passwordMethod(exchange, { fields: [/email$/i.test(who) ? EMAIL : USERNAME, PASSWORD] });
}

function methodsOfScheme(
  scheme: Values,
  scopes: string,
  server: string,
  options: AuthOptions,
): SignInMethod[] {
  const address = (url: unknown) => new URL(String(url), `${server}/`).href;
  const client = { ...options, scope: options.scope ?? (scopes || undefined) };
  const { password, authorizationCode: code } = objectIn(scheme.flows) as Record<string, Values | undefined>;
  const name = textIn(scheme.name);
  if (scheme.type === 'http')
    return /^basic$/i.test(String(scheme.scheme))
      ? [basicMethod()]
      : /^bearer$/i.test(String(scheme.scheme))
        ? [tokenMethod()]
        : [];
  if (scheme.type === 'apiKey' && name && scheme.in !== 'cookie') {
    const prefix = /^authorization$/i.test(name) ? prefixIn(textIn(scheme.description)) : '';
    return [keyMethod(scheme.in === 'query' ? 'query' : 'headers', name, prefix)];
  }
  if (!/^(oauth2|openIdConnect)$/.test(String(scheme.type))) return [];
  const service = scheme.openIdConnectUrl
    ? { discoveryUrl: address(scheme.openIdConnectUrl) }
    : code && { authorizationUrl: address(code.authorizationUrl), tokenUrl: address(code.tokenUrl) };
  if (service && !options.clientId)
    console.warn(
      'Single sign-on needs the id that the admin is registered under: api-options=\'{"auth": {"clientId": "…"}}\'.',
    );
  return [
    ...(service && options.clientId ? [codeFlowMethod(service, client)] : []),
    ...(password
      ? [
          oauthPasswordMethod(
            address(password.tokenUrl),
            address(password.refreshUrl ?? password.tokenUrl),
            client,
          ),
        ]
      : []),
    // A token from any flow can be pasted.
    ...(password || (service && options.clientId) ? [] : [{ ...tokenMethod(), name: 'pasted' }]),
  ];
}

/** The most convenient first. */
const ORDER = ['code-flow', 'oauth-password', 'basic', 'headers', 'query', 'password', 'pasted'];

export function signInMethodsOf(
  document: SchemaDocument,
  operations: Operation[],
  serverUrl: string,
  options: AuthOptions = {},
): SignInMethod[] {
  const server = serverUrl.replace(/\/$/, '');
  const requirements = [document.root, ...operations.map(({ node }) => node)]
    .flatMap(({ security }) => listIn(security))
    .map(objectIn);
  const schemes = Object.entries(objectIn(objectIn(document.root.components).securitySchemes));
  const methods = schemes.flatMap(([name, scheme]) => {
    const scopes = [...new Set(requirements.flatMap((one) => listIn(one[name])))].join(' ');
    return (options.scheme ?? name) === name
      ? (document.attempt(name, () => methodsOfScheme(document.follow(scheme), scopes, server, options)) ??
          [])
      : [];
  });
  const prefix = methods
    .map(({ name }) => /^headers authorization (.*)$/i.exec(name)?.[1])
    .find((one) => one !== undefined);
  const login = operations.find(
    ({ method, path }) => method === 'post' && /^[^{]*\/(log-?in|sign-?in|token|token-auth)\/?$/i.test(path),
  );
  const exchange =
    login &&
    prefix !== undefined &&
    document.attempt(login.name, () => loginMethod(document, login, server, prefix));
  const rank = ({ name }: SignInMethod) => ORDER.indexOf(name.split(' ')[0]!);
  const sorted = [...methods, ...(exchange ? [exchange] : [])].sort((a, b) => rank(a) - rank(b));
  // Two ways that would look the same to the user are one too many.
  return sorted.filter(({ label }, index) => sorted.findIndex((other) => other.label === label) === index);
}
