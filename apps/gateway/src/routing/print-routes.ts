import { z } from 'zod';
import { APIS } from '../apis';

// Every route of every dialect with the access that it declares, for what walks them all.
const routes = APIS.flatMap((api) =>
  api.routes.map(({ method, path, allow, docs }) => ({
    method,
    path,
    allow,
    input: docs && z.toJSONSchema(docs.input, { io: 'input', unrepresentable: 'any' }),
    lists: docs && isList(docs.input, docs.output),
  })),
);
process.stdout.write(JSON.stringify(routes));

function isList(input: z.ZodObject, output: z.ZodType): boolean {
  if (output instanceof z.ZodArray || 'limit' in input.shape) return true;
  return output instanceof z.ZodObject && ('items' in output.shape || 'days' in output.shape);
}
