import { outputOf, runProgram } from '@playfield/testing';

/** It comes from the gateway's own code, so a new route or dialect is tested by itself. */
export async function routeTable() {
  return JSON.parse(await outputOf(runProgram([process.execPath, 'tools/print-routes.mjs'])));
}

export const nameOf = ({ method, path }) => `${method} ${path}`;

/** A value that is likely to pass validation, so that the request reaches the service's checks. */
export function sampleOf(known, name, schema = {}) {
  if (name in known) return known[name];
  if ('const' in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  const [first] = schema.anyOf ?? schema.oneOf ?? [];
  if (first) return sampleOf(known, name, first);
  if (schema.type === 'object') {
    return Object.fromEntries(
      (schema.required ?? []).map((field) => [
        field,
        sampleOf(known, field, schema.properties[field]),
      ]),
    );
  }
  if (schema.type === 'array') return [sampleOf(known, '', schema.items)];
  const byFormat = {
    uuid: known.user_id,
    email: 'sample@example.com',
    'date-time': '2030-01-01T00:00:00Z',
  };
  return (
    byFormat[schema.format] ?? { integer: 1, number: 1, boolean: true }[schema.type] ?? 'sample'
  );
}
