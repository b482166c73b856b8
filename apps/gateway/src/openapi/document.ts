import { STATUS_CODES } from 'node:http';
import { ERROR_STATUS, type ErrorCode } from '@playfield/contracts';
import { z } from 'zod';
import { type Access, describeRules, type Rule } from '../access/access';
import { takesBody } from '../routing/request-input';
import type { Route } from '../routing/route';
import { type JsonSchema, Schemas } from './schemas';

type Docs = NonNullable<Route['docs']>;

const errorEnvelope = z
  .object({
    error: z.string().describe('A sentence that says what is wrong'),
    code: z.string().describe(`So far: ${Object.keys(ERROR_STATUS).join(', ')}`),
    details: z.record(z.string(), z.unknown()).nullable(),
    request_id: z.string(),
  })
  .meta({ id: 'Error' });

const SECURITY_SCHEMES = {
  accessToken: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
  playerToken: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
  apiKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
  serverToken: { type: 'http', scheme: 'bearer' },
};

const SECURITY: Readonly<Record<Rule['kind'], object>> = {
  anonymous: {},
  user: { accessToken: [] },
  player: { playerToken: [] },
  backend: { apiKey: [] },
  server: { serverToken: [] },
};

/** Describes routes in OpenAPI 3.1, from their contracts and their declared access. */
export function openApiDocument(routes: readonly Route[]): object {
  const schemas = new Schemas();
  const paths: Record<string, Record<string, object>> = {};
  const names = new Set<string>();
  for (const route of routes) {
    if (!route.docs) continue;
    if (names.has(route.docs.name)) {
      throw new Error(`Two routes are named ${route.docs.name}. Give ${route.path} its own name.`);
    }
    names.add(route.docs.name);
    (paths[route.path] ??= {})[route.method.toLowerCase()] = describe(route, route.docs, schemas);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Playfield',
      version: '1',
      description: 'The native API of Playfield, a platform for games and player-made content.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    paths,
    components: { schemas: schemas.components, securitySchemes: SECURITY_SCHEMES },
  };
}

function describe(route: Route, docs: Docs, schemas: Schemas): object {
  const { rules } = route.allow;
  return {
    operationId: docs.name,
    tags: [docs.name.split('.')[0]],
    summary: docs.summary,
    description: `Needs ${describeRules(rules)}.`,
    security: [...new Set(rules.map(({ kind }) => SECURITY[kind]))],
    ...describeInput(route, schemas.of(docs.input, 'input')),
    responses: describeAnswers(route, docs, schemas),
  };
}

function describeInput({ method, path, queryFields }: Route, input: JsonSchema): object {
  const fields = Object.entries(input.properties ?? {});
  const inPath = (name: string): boolean => path.includes(`{${name}}`);
  const inBody = (name: string): boolean =>
    takesBody(method) && !inPath(name) && !queryFields?.includes(name);

  const parameters = fields
    .filter(([name]) => !inBody(name))
    .map(([name, schema]) => ({
      name,
      in: inPath(name) ? 'path' : 'query',
      required: inPath(name) || (input.required?.includes(name) ?? false),
      schema,
    }));

  const bodyFields = fields.filter(([name]) => inBody(name));
  if (bodyFields.length === 0) return { parameters };
  const hasFile = bodyFields.some(([, schema]) => (schema as JsonSchema).format === 'binary');
  const schema = {
    type: 'object',
    properties: Object.fromEntries(bodyFields),
    required: input.required?.filter(inBody),
  };
  const content = { [hasFile ? 'multipart/form-data' : 'application/json']: { schema } };
  return { parameters, requestBody: { required: true, content } };
}

function describeAnswers(
  { status = 200, allow, errorBody = errorEnvelope }: Route,
  docs: Docs,
  schemas: Schemas,
): object {
  const body = (contract: z.ZodType): object => ({
    [contract instanceof z.ZodFile ? '*/*' : 'application/json']: {
      schema: schemas.of(contract, 'output'),
    },
  });
  const answers: Record<string, object> = {
    [status]: {
      description: STATUS_CODES[status],
      content: status === 204 ? undefined : body(docs.output),
    },
  };

  const codes = [...new Set<ErrorCode>(['INVALID_INPUT', ...accessErrors(allow), ...docs.errors])];
  const content = body(errorBody);
  for (const code of codes) {
    const sameStatus = codes.filter((other) => ERROR_STATUS[other] === ERROR_STATUS[code]);
    answers[ERROR_STATUS[code]] = { description: sameStatus.join(' or '), content };
  }
  return { ...answers, default: { description: 'Any other error', content } };
}

function accessErrors({ rules, readsCredentials }: Access): ErrorCode[] {
  if (!readsCredentials) return [];
  return rules.some(({ kind }) => kind === 'anonymous')
    ? ['UNAUTHORIZED']
    : ['UNAUTHORIZED', 'FORBIDDEN'];
}
