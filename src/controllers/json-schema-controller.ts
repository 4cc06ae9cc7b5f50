import type { FieldDefinition } from '../data/schema/field-definition.js';
import { features } from '../loading/features.js';
import { unwrap } from './connection-controller.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

/** The fields of a JSON Schema, given as an object or by its URL. The reader loads on first use. */
export class JsonSchemaController {
  /** `undefined` while they load, and without a schema. */
  fields?: FieldDefinition[];
  /** Why the schema could not be read. */
  error?: unknown;
  #current?: object | string;

  constructor(
    private readonly host: Host,
    schema: () => object | string | undefined,
  ) {
    new EffectController(
      host,
      () => [schema()],
      () => {
        // A form that was only moved keeps its inputs.
        if (schema() === this.#current) return;
        this.#current = schema();
        void this.load();
      },
    );
  }

  /** Reads the schema, or reads it again after a failure. */
  async load(): Promise<void> {
    const schema = this.#current;
    this.fields = this.error = undefined;
    if (!schema) return;
    try {
      const fields = await (await features.load('[schema]')).loadFields(unwrap(schema));
      if (schema === this.#current) this.fields = fields;
    } catch (error) {
      if (schema === this.#current) this.error = error;
    }
    this.host.requestUpdate();
  }
}
