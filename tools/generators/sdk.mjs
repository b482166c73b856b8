import openapiTypescript, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const BANNER = '// Generated from openapi.json by "npm run generate". Do not edit.\n\n';

/** The SDK's generated files, by their paths. */
export async function sdkSources(document) {
  const types = await openapiTypescript(document, {
    defaultNonNullable: false,
    transform: ({ format }) =>
      format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
  });
  return {
    'libs/sdk/src/generated/schema.ts': BANNER + astToString(types),
    'libs/sdk/src/generated/endpoints.ts': BANNER + endpointTable(document),
  };
}

function endpointTable({ paths }) {
  const rows = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { operationId, parameters, requestBody, responses }]) => {
      const query = parameters
        .filter((parameter) => parameter.in === 'query')
        .map(({ name }) => name);
      const endpoint = {
        method: method.toUpperCase(),
        path,
        query: query.length > 0 ? query : undefined,
        body: requestBody && ('application/json' in requestBody.content ? 'json' : 'form'),
        answer: responses[200]?.content?.['*/*'] && 'bytes',
        keyed: requestBody?.content['application/json']?.schema.properties?.idempotency_key && true,
      };
      return `  '${operationId}': ${JSON.stringify(endpoint)},\n`;
    }),
  );
  return `import type { Endpoint, OperationName } from '../types';

export const ENDPOINTS: Readonly<Record<OperationName, Endpoint>> = {
${rows.join('')}};
`;
}
