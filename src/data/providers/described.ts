/** Connecting to an API that describes its own resources, or that has a sign-in. */
import { errorStatus, errorText } from '../contract/errors.js';
import type { DataProvider } from '../contract/types.js';
import type { Authorizer } from '../http/api-client.js';
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import type { SignInMethod } from '../sign-in/method.js';
import { SignIn } from '../sign-in/sign-in.js';
import type { ApiFormat, OpenSource } from './source.js';

export interface DescribingProvider extends DataProvider {
  /** The resources that the API describes. */
  getResources(): Promise<ResourceDefinition[]>;
}

/** The fields in which soft delete keeps its marks, and which it leaves out of every record. */
const MARK = /^deleted_(at|by)(_|$)/;

function withoutMarks({ fields, listing, ...resource }: ResourceDefinition): ResourceDefinition {
  const unmarked = (all: typeof fields) => all.filter(({ source }) => !MARK.test(source));
  return {
    ...resource,
    fields: unmarked(fields),
    listing: listing && { ...listing, filters: unmarked(listing.filters) },
  };
}

/** A declared field takes what it does not state from the described field of the same source. */
function withMerge(resource: ResourceDefinition): ResourceDefinition {
  const complete = (field: FieldDefinition): FieldDefinition => {
    const known = resource.fields.find(({ source }) => source === field.source);
    // An element without a type yields `text` all the same.
    const hasType = field.type !== 'text' || (field.element as { type?: string } | undefined)?.type;
    return known ? { ...known, ...field, type: (hasType ? field : known).type } : field;
  };
  return { ...resource, merge: (declared) => (declared.length ? declared.map(complete) : resource.fields) };
}

export const forAdmin = (resources: ResourceDefinition[], { softDelete }: OpenSource): ResourceDefinition[] =>
  (softDelete === 'in-place' ? resources.map(withoutMarks) : resources).map(withMerge);

/** Asks once. After a failure, the next call asks again. */
export function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  const forget = (error: unknown) => {
    loading = undefined;
    throw error;
  };
  return () => (loading ??= load().catch(forget));
}

export function oncePer<Value>(load: (name: string) => Promise<Value>): (name: string) => Promise<Value> {
  const loaders = new Map<string, () => Promise<Value>>();
  return (name) =>
    (
      loaders.get(name) ??
      loaders
        .set(
          name,
          once(() => load(name)),
        )
        .get(name)!
    )();
}

/** The `api-format` for a provider, with the ways to sign in to its API. */
export function formatOf<Options extends object>(
  create: (url: string, options: Options & { authorizer?: Authorizer }) => DataProvider | DescribingProvider,
  methodsOf: (url: string, options: Options) => SignInMethod[],
): ApiFormat {
  return {
    async connect(source) {
      const options = { ...source.apiOptions } as Options;
      const authorizer = await SignIn.of(source, source.api!, () => methodsOf(source.api!, options));
      const provider = create(source.api!, { ...options, authorizer });
      if (!('getResources' in provider)) return { provider };
      // What the API describes may depend on who asks.
      authorizer.onSignedIn = source.reopen;
      // A page that names its own resources can do without the description.
      authorizer.isOptional = true;
      try {
        const resources = await provider.getResources().finally(() => (authorizer.isOptional = false));
        if (resources.length || source.hasChildren())
          return { provider, resources: forAdmin(resources, source) };
        if (!authorizer.isSignedIn) authorizer.ask();
        else throw new Error(`${source.api} describes no resource that this user may read.`);
      } catch (error) {
        const isRefused = [401, 403].includes(errorStatus(error)!);
        if (source.hasChildren()) {
          if (!isRefused) console.warn(`${source.api} did not describe its resources: ${errorText(error)}`);
        } else if (isRefused && !authorizer.isSignedIn) authorizer.ask();
        else throw error;
      }
      return { provider };
    },
  };
}
