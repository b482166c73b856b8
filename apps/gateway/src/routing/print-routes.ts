import { z } from 'zod';
import { APIS } from '../apis';

// Every route of every dialect with the access that it declares, for the test that walks them.
const routes = APIS.flatMap((api) =>
  api.routes.map(({ method, path, allow, docs }) => ({
    method,
    path,
    allow,
    input: docs && z.toJSONSchema(docs.input, { io: 'input', unrepresentable: 'any' }),
  })),
);
process.stdout.write(JSON.stringify(routes));
