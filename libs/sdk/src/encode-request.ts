import type { Endpoint } from './types';

export type Fields = Readonly<Record<string, unknown>>;

export interface EncodedRequest {
  readonly target: string;
  readonly headers: Record<string, string>;
  readonly body?: string | FormData;
}

/** Deals an operation's input out to the path, the query and the body. */
export function encodeRequest(endpoint: Endpoint, input: Fields): EncodedRequest {
  const fields = new Map(Object.entries(input).filter(([, value]) => value !== undefined));
  const take = (name: string): unknown => {
    const value = fields.get(name);
    fields.delete(name);
    return value;
  };

  const path = endpoint.path.replace(/\{(\w+)\}/g, (_, name: string) => segment(name, take(name)));
  const pairs = (endpoint.query ?? []).flatMap((name) => queryPairs(name, take(name)));
  const target = pairs.length > 0 ? `${path}?${String(new URLSearchParams(pairs))}` : path;

  if (endpoint.body === 'json') {
    const body = JSON.stringify(Object.fromEntries(fields));
    return { target, headers: { 'content-type': 'application/json' }, body };
  }
  return { target, headers: {}, body: endpoint.body === 'form' ? toForm(fields) : undefined };
}

function segment(name: string, value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  // A URL would take these for steps between folders, and so reach another route.
  if (['', '.', '..'].includes(text)) throw new TypeError(`${name} cannot be "${text}" in a path.`);
  return encodeURIComponent(text);
}

function queryPairs(name: string, value: unknown): [string, string][] {
  if (value === undefined) return [];
  // A list given once is split at its commas; an empty second value keeps a single item whole.
  const values: unknown[] = Array.isArray(value)
    ? value.length > 1
      ? value
      : [value[0] ?? '', '']
    : [value];
  return values.map((item) => [name, String(item)]);
}

function toForm(fields: Map<string, unknown>): FormData {
  const form = new FormData();
  for (const [name, value] of fields)
    form.append(name, value instanceof Blob ? value : String(value));
  return form;
}
