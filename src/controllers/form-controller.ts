import type { ReactiveController } from 'lit';
import { changedPaths, copyPaths } from '../data/values/changes.js';
import { deepEqual, getPath } from '../data/values/paths.js';
import { sameId, type DataRecord, type Identifier, type Values } from '../data/contract/types.js';
import { features } from '../loading/features.js';
import { validateValues } from '../state/form/run-validators.js';
import { FormDraft } from '../state/form/form-draft.js';
import type { FormGroup } from '../state/form/form-group.js';
import { FormStore } from '../state/form/form-store.js';
import type { SaveOptions } from '../state/form/save-options.js';
import { saveRecord } from '../state/form/save-record.js';
import { addressOf } from '../state/routing/router.js';
import { difference } from '../state/unsaved/scrub.js';
import type { ConflictError } from '../state/writes/conflict.js';
import { detailsOf } from '../state/writes/report.js';
import { writerOf } from '../state/writes/writer.js';
import type { FormOptions, FormView } from './form-scope.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

export interface FormSubject {
  resource: string;
  /** Absent while creating. */
  record?: DataRecord;
  view?: FormView;
  options: FormOptions;
}

export interface FormHooks {
  enter(): void;
  /** Errors have just been put on the inputs. */
  failed(): Promise<void>;
  /** A new record's form has started again. */
  restarted(): void;
  /** The record now has this id. */
  moved(id: Identifier): void;
}

/** Options laid over one another. One that is not set leaves the one below. */
export const mergeOptions = <Options extends object>(...layers: (Options | undefined)[]): Options =>
  Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value != null),
  ) as Options;

const OPTION_NAMES = [
  'mutationMode',
  'meta',
  'redirect',
  'successMessage',
  'transform',
  'save',
  'onSuccess',
  'onError',
  'validate',
  'defaultValues',
  'onConflict',
  'noDraft',
  'autosave',
] as const;

/** An element's properties that are named like options. */
export const optionsOn = (element: FormOptions): FormOptions =>
  Object.fromEntries(OPTION_NAMES.map((name) => [name, element[name]]));

/** Whether a save with these options takes the user to another page. */
const leadsAway = ({ redirect, onSuccess }: SaveOptions) =>
  !onSuccess && Boolean(redirect) && !['none', 'false', 'create'].includes(redirect as string);

/** Keeps a store in step with its record, and is the one road from a form to the write queue. */
export class FormController implements ReactiveController {
  readonly store: FormStore;
  /** It lasts as long as the session. */
  draft?: FormDraft;
  readonly #scope: ScopeController;
  #autosaving?: Promise<boolean>;
  /** What was unsaved when the record got this id, for when it has loaded under it. */
  #carried?: { id: Identifier; values: Values };
  /** What the store holds. A save that ends after it has changed leaves the store alone. */
  #session?: { key: string; record?: DataRecord; prefill?: Values; defaults?: unknown; created?: DataRecord };

  /** `subject()` gives nothing while the form is dormant or its record is loading. */
  constructor(
    private readonly host: Host,
    private readonly subject: () => FormSubject | undefined,
    private readonly hooks: FormHooks,
  ) {
    this.#scope = ScopeController.of(host);
    this.store = new FormStore({ submit: (options) => this.submit(options), enter: hooks.enter });
    new StoreController(host, () => this.store);
    host.addController(this);
  }

  get resource(): string | undefined {
    return this.subject()?.resource;
  }

  /** The stored record. A create whose related writes failed has one too, so that a retry updates it. */
  get record(): DataRecord | undefined {
    return this.#session?.record ?? this.#session?.created;
  }

  hostConnected(): void {
    // A save that was taken as made may have been undone or refused meanwhile, so the record is read again.
    const session = this.#session;
    if (session?.record) session.record = { ...session.record };
    this.draft?.start();
    if (!this.store.saving) this.draft?.handOver(undefined);
  }

  hostDisconnected(): void {
    this.draft?.stop();
  }

  hostUpdate(): void {
    // A form that is only being moved keeps its values.
    if (!this.host.isConnected && !this.#scope.dormant) return;
    const subject = this.subject();
    const session = this.#session;
    if (!subject) {
      this.draft?.stop();
      this.#session = this.draft = undefined;
      if (session) this.store.reset({}, {});
      return;
    }
    const { record, options } = subject;
    const admin = this.#scope.admin!;
    const { journal } = writerOf(admin);
    // A form that was out of the page when its user left must not come back with their values.
    const key = JSON.stringify([subject.resource, record && String(record.id), journal.session]);
    const prefill = record ? undefined : options.prefill;
    const defaults = typeof options.defaultValues === 'function' || options.defaultValues;
    const hasNewDefaults = !this.store.dirty && !deepEqual(defaults, session?.defaults);
    if (session?.key !== key || hasNewDefaults || (prefill && !deepEqual(prefill, session.prefill))) {
      this.#session = { key, record, prefill, defaults };
      this.draft = void this.draft?.stop();
      this.#restart(subject);
      if (prefill) this.store.load(prefill);
      if (sameId(this.#carried?.id, record?.id)) this.store.load(this.#carried!.values);
      this.#carried = undefined;
    } else if (record && record !== session.record) {
      session.record = record;
      this.store.rebase(record);
    }
    // The form may have started while nobody was signed in yet.
    if (this.draft?.user !== journal.user) {
      this.draft?.stop();
      this.draft = new FormDraft(journal, this.store, {
        resource: subject.resource,
        id: record?.id,
        prefill,
        fields: () => admin.resources.get(subject.resource)?.fields,
        isKept: () => !(this.subject() ?? subject).options.noDraft,
        nameOf: (source) => {
          const label = this.store.controls.find(({ path }) => path === source)?.host as
            { label?: string } | undefined;
          const field = source && {
            source: source.replace(/^.*\.\d+\./, ''),
            label: label?.label || undefined,
          };
          return field
            ? admin.resources.fieldLabel(subject.resource, field)
            : admin.resources.label(subject.resource, 1);
        },
        onOffer: () => this.host.requestUpdate(),
      });
      this.draft.start();
    }
  }

  /** Validates all the inputs, or one group's. The form's own check counts where it speaks of that group. */
  async check(group?: FormGroup, isQuiet = false): Promise<boolean> {
    const { store } = this;
    for (;;) {
      const { values } = store;
      const [isValid, all] = await Promise.all([
        store.check(group),
        validateValues(this.subject()?.options.validate, store.data),
      ]);
      // An answer about values that have changed since says nothing of the ones that would be sent.
      if (!deepEqual(values, store.values)) continue;
      const errors = all.filter(
        ([path]) => !group || store.controls.some((one) => one.path === path && group.holds(one.group)),
      );
      store.setErrors(errors);
      if (isValid && !errors.length) return true;
      if (!isQuiet) await this.hooks.failed();
      return false;
    }
  }

  /** Validates and saves. Resolves, once the user may move on, with whether the save was accepted. */
  async submit(own?: SaveOptions): Promise<boolean> {
    if (this.#autosaving) await this.#autosaving;
    return this.#save(own);
  }

  /** Saves and stays, with no message, and without moving the focus. */
  autosave(): Promise<boolean> {
    const saving = this.#save({ mutationMode: 'pessimistic', onSuccess: () => {} }, { isQuiet: true });
    return (this.#autosaving = saving.finally(() => (this.#autosaving = undefined)));
  }

  /** `base` is a newer copy of the record than the form was given. */
  async #save(
    own?: SaveOptions,
    { isQuiet = false, base = undefined as DataRecord | undefined } = {},
  ): Promise<boolean> {
    const { store, draft } = this;
    const { admin } = this.#scope;
    const session = this.#session;
    if (!admin || !session || store.saving) return false;
    const isCurrent = () => this.#session === session && this.host.isConnected;
    store.setSaving(true);
    try {
      const subject = (await this.check(undefined, isQuiet)) && isCurrent() && this.subject();
      if (!subject) return false;
      const record = base ?? this.record;
      const sent = store.values;
      const { initial: before, edits } = store;
      const options = mergeOptions<SaveOptions>(subject.options, own);
      // A button's redirect is a choice about what follows, so it wins over a callback that was set further out.
      if (own?.redirect !== undefined) options.onSuccess = own.onSuccess;
      if (session.created) options.mutationMode = 'pessimistic';
      let isAccepted = false;
      const { router } = admin;
      const place = {
        address: addressOf(router.location),
        href: router.mode === 'memory' ? location.href : undefined,
      };
      return await saveRecord(admin, {
        ...options,
        resource: subject.resource,
        record,
        values: store.data,
        controls: store.controls,
        origin: this.host,
        // A dialog cannot be opened again by its address.
        details: {
          typed: difference(before, sent),
          secrets: draft!.secrets,
          place: subject.view?.cancel ? undefined : place,
        },
        doubted: draft!.doubted,
        queued: () => draft!.handOver(sent),
        conflicted: (error) => void this.#choose(error, own, isQuiet),
        accepted: (saved) => {
          isAccepted = true;
          if (this.#session !== session) return;
          const { values } = store;
          const typedOn = store.edits === edits ? [] : changedPaths(sent, values);
          // Leaving would take what has been typed since with it, so the form goes on with the saved record.
          const stays = typedOn.length > 0 && (subject.view?.saved !== undefined || leadsAway(options));
          if (session.record || stays) {
            if (!session.record) session.created = saved;
            store.commit(sent, saved);
          } else {
            session.created = undefined;
            this.#restart(subject);
            if (typedOn.length) store.load(copyPaths(store.values, values, typedOn));
          }
          draft!.doubted = undefined;
          draft!.handOver(undefined);
          if (!isQuiet && !stays && isCurrent()) subject.view?.saved?.(saved);
          return stays;
        },
        moved: ({ id }) => {
          if (!isCurrent() || !session.record) return;
          this.#carried = {
            id,
            values: difference(store.initial, store.data, Object.keys(store.data)).values,
          };
          store.reset();
          this.hooks.moved(id);
        },
        refused: (errors, saved, doubted) => {
          if (!isCurrent()) return false;
          if (saved) {
            if (!session.record) session.created = saved;
            store.commit(sent, saved, false);
          } else if (isAccepted) {
            store.restore(before, sent, record!);
          }
          store.setErrors(errors);
          if (doubted || saved) draft!.doubted = doubted;
          // On a page that is going, the journal keeps the rest, and a draft would offer it a second time.
          if (!writerOf(admin).queue.isAway) draft!.handOver(undefined);
          if (errors.length && !isQuiet) void this.hooks.failed();
          return true;
        },
      });
    } finally {
      store.setSaving(false);
    }
  }

  /** Lets the user choose between their values and someone else's, and saves the outcome. */
  async #choose(error: ConflictError, own: SaveOptions | undefined, isQuiet: boolean): Promise<void> {
    const { store } = this;
    const { operation, current } = error;
    const admin = this.#scope.admin!;
    const session = this.#session;
    const { label, secrets } = detailsOf(admin, [operation], { secrets: this.draft!.secrets });
    // A dialog would take the keyboard from someone who is still typing.
    const yielded =
      !isQuiet &&
      (await features.load('compare').then(
        ({ chooseValues }) => chooseValues(admin, { label, secrets, operation, current }),
        () => undefined,
      ));
    if (this.#session !== session) return;
    store.rebase(current);
    if (!yielded)
      return store.setErrors([['', { text: admin.t('strato.unsaved.conflict', { name: label }) }]]);
    for (const path of yielded) store.set(path.join('.'), getPath(current, path));
    store.clashes.clear();
    await this.#save({ ...own, mutationMode: 'pessimistic' }, { base: current });
  }

  #restart({ record, options: { defaultValues } }: FormSubject): void {
    this.store.reset(
      { ...record },
      (typeof defaultValues === 'function' ? defaultValues() : defaultValues) ?? {},
    );
    this.hooks.restarted();
  }
}
