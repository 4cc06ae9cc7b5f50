/** Turns each framework's way of refusing a record into react-admin's `error.body.errors`. */
import { HttpError } from '../contract/errors.js';
import { getPath, isPlainObject, isSafePath, setPath } from '../values/paths.js';
import type { Values } from '../contract/types.js';

type Problem = [path: string[], message: string];

/** Keys under which servers put what concerns the whole record. */
const WHOLE_RECORD = new Set(['non_field_errors', '__all__', 'base', 'root', 'serverError']);

/** `items.1.qty`, `items[1].qty` and `/items/1/qty` are one path. */
const split = (key: unknown) => String(key).match(/[^.[\]/]+/g) ?? [];

const PLACES =
  'loc path field pointer source.pointer propertyPath property instancePath extensions.field name'.split(' ');

/** An entry of a list of problems, as FastAPI, JSON:API and most Node frameworks write one. */
function listedProblem(entry: Values): Problem | undefined {
  const { msg, message: text, detail, reason, defaultMessage, title, source } = entry;
  const message = [msg, text, detail, reason, defaultMessage, source && title].find(
    (one) => typeof one === 'string',
  );
  if (message === undefined) return undefined;
  const place = PLACES.map((path) => getPath(entry, path)).find(Boolean) ?? [];
  const path = [place].flat().join('.');
  return [
    split(path.replace(/^body(\.|$)|^#|^\/data(\/attributes|\/relationships|$)/, '')),
    message as string,
  ];
}

function problemsIn(value: unknown, at: string[]): Problem[] {
  if (typeof value === 'string') return [[at, value]];
  if (Array.isArray(value)) {
    return value.flatMap((entry, index) => {
      const listed = isPlainObject(entry) && listedProblem(entry);
      if (listed) return [[[...at, ...listed[0]], listed[1]]];
      return problemsIn(entry, typeof entry === 'string' ? at : [...at, String(index)]);
    });
  }
  if (!isPlainObject(value)) return [];
  return Object.entries(value).flatMap(([key, entry]) =>
    problemsIn(entry, WHOLE_RECORD.has(key) ? at : [...at, ...split(key)]),
  );
}

function findErrors(body: unknown): unknown {
  if (!isPlainObject(body)) return body;
  const listed = body.errors ?? body['invalid-params'] ?? body.invalid_params ?? body.violations;
  if (typeof listed === 'object') return listed;
  if (Array.isArray(body.detail) && body.detail.every(isPlainObject)) return body.detail;
  // NestJS lists sentences, each of which starts with its field.
  if (body.statusCode && Array.isArray(body.message))
    return body.message.map((message) => ({
      message,
      path: /^(?:property )?(\S+) (?:must|should|has to) /.exec(String(message))?.[1],
    }));
  // Django and Rails answer with the fields themselves, each holding a list. Loose text describes the reply.
  return Object.fromEntries(Object.entries(body).filter(([, value]) => typeof value === 'object'));
}

/** The error with `body.errors` shaped like the form, and `root.serverError` for the rest. */
export function withFieldErrors(error: HttpError, read: (body: unknown) => unknown = findErrors): HttpError {
  // A conflict's body is often the server's copy of the record, which holds no messages.
  const isRefusal = error.status !== 409 || read !== findErrors || (error.body as Values | null)?.errors;
  const problems = isRefusal && error.body ? problemsIn(read(error.body), []) : [];
  if (!problems.length) return error;

  const keys = problems.map(([path]) => path.join('.'));
  const messages = new Map<string, string[]>();
  for (const [index, [path, message]] of problems.entries()) {
    const key = keys[index]!;
    // A place cannot hold both a message and the messages of its parts.
    const fits = key && isSafePath(path) && !keys.some((other) => other.startsWith(`${key}.`));
    const place = fits ? key : 'root.serverError';
    messages.set(place, [...(messages.get(place) ?? []), fits || !key ? message : `${key}: ${message}`]);
  }
  let errors: Values = {};
  for (const [place, texts] of messages) errors = setPath(errors, place.split('.'), texts.join(' '), true);

  const body = isPlainObject(error.body) ? error.body : {};
  const summary = problems.map(([, text], index) => (keys[index] ? `${keys[index]}: ${text}` : text));
  const message = typeof body.message === 'string' ? body.message : summary.join('\n');
  return new HttpError(message, error.status, { ...body, errors });
}
