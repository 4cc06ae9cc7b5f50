/** The arguments and results of `admin.query` and `admin.mutate`, with and without declared resources. */
import type { DataOf, ParamsOf, ReplyOf, TypedMethod } from '../../data/contract/calls.js';
import type { IfDeclared, ResourceName } from '../../data/contract/resources.js';
import type { Identifier, ListResult, Result } from '../../data/contract/types.js';
import type { QueryOptions as Reading } from '../../state/queries/queries.js';
import type { WriteParams } from '../../state/writes/effects.js';
import type { MutationResult as Written } from '../../state/writes/writer.js';

export type UntypedReply = Result & Pick<ListResult, 'total' | 'pageInfo'>;

/** A provider's own method may take something else in this place. */
export type Resource<Method, Name> = IfDeclared<Method extends TypedMethod ? Name : Identifier, string>;

export type QueryParams<Method, Name extends ResourceName> = IfDeclared<
  ParamsOf<Method, Name, object>,
  object
>;

export type QueryOptions<Method, Name extends ResourceName> = IfDeclared<
  Reading<DataOf<Method, Name>>,
  Reading
>;

export type QueryReply<Method, Name extends ResourceName, Reply> = IfDeclared<
  ReplyOf<Method, Name, Reply>,
  Reply
>;

export type MutationParams<Method, Name extends ResourceName> = IfDeclared<
  ParamsOf<Method, Name, WriteParams>,
  WriteParams
>;

export type MutationResult<Method, Name extends ResourceName> = IfDeclared<
  Written & { data?: DataOf<Method, Name> },
  Written
>;
