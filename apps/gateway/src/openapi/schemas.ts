import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Turns contracts into JSON Schema. One that has a `meta({ id })` becomes a shared component. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {};

  of(contract: z.ZodType, io: 'input' | 'output'): JsonSchema {
    // Wrapped, so that a named schema at the top is referred to like any other.
    const converted = z.toJSONSchema(z.object({ contract }), { io, override: tidy });
    const { properties, $defs } = JSON.parse(
      JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/'),
    ) as { properties: { contract: JsonSchema }; $defs?: Record<string, JsonSchema> };
    Object.assign(this.components, $defs);
    return properties.contract;
  }
}

function tidy({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  // Answers may gain fields in a later release.
  if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}
