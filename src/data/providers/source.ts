import type { Choice, ResourceDefinition } from '../schema/field-definition.js';
import type { DataProvider, Values } from '../contract/types.js';

/** What `<strato-admin>` says about its data. */
export interface DataSource {
  api?: string;
  apiFormat?: string;
  /** The options of the provider that `api` or `openapi` names. */
  apiOptions?: Values;
  /** Values for an API's path segments and required parameters. */
  apiParams?: Values;
  src?: string;
  openapi?: string;
  softDelete?: string;
  locks?: string;
  history?: string;
  storeKey?: string;
  /** The provider that the page set. It wins over the attributes, though `openapi` still describes the resources. */
  provider?: DataProvider;
  /** The names of the declared resources, as they are at the time of the call. */
  resources(): string[];
}

/** What a source may ask of the admin that it is connected to. */
export interface SourceHost {
  /** A resource as the admin has it now. */
  resource(name: string): ResourceDefinition | undefined;
  /** Whether the page has markup of its own inside the admin. */
  hasChildren(): boolean;
  /** Offers an auth provider, which serves unless the page has set its own. */
  useAuth(provider: object): void;
  /** Lasts for as long as the attributes name the same source. */
  kept: { signIn?: object };
  /** Connects to the same source again. */
  reopen(): Promise<void>;
}

export type OpenSource = DataSource & SourceHost;

/** A value that the API needs for every request and that the page has left to the user. */
export interface ApiParameter {
  name: string;
  value?: string;
  /** Absent where any text may be given. */
  choices?(): Promise<Choice[]>;
  choose(value: string): Promise<void>;
}

export interface Connection {
  provider: DataProvider;
  /** Resources that the source itself describes. */
  resources?: ResourceDefinition[];
  parameters?: ApiParameter[];
  /** Tells this tenant's data from another's at the same address. */
  scope?: string;
}

export type ProviderFactory = (url: string, options?: never) => DataProvider;

/** What `api-format` names: a provider, or a way to connect that also signs in or describes the resources. */
export type ApiFormat = ProviderFactory | { connect(source: OpenSource): Promise<Connection> };

/** The formats that the page has added with `defineApiFormat`. */
export const definedFormats = new Map<string, ApiFormat>();
/** Each is called once, when a format is next defined. */
export const formatWaiters = new Set<() => void>();
