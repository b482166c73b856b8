import { DomainError, validate as validateInput } from '@playfield/contracts';
import {
  type DocumentNode,
  execute,
  type ExecutionResult,
  GraphQLError,
  Kind,
  OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import { z } from 'zod';
import { parseJsonBody } from '../../http/json-body';
import type { Exchange } from '../../routing/route';
import { Reader } from '../reading/reader';
import { checkShape, MAX_TOKENS } from './limits';
import { Loaders } from './loaders';
import { type Context, schema } from './schema';

/** Records in the answer times fields in the query, which bounds the fields to be resolved. */
const MAX_COST = 250_000;

const graphqlRequest = z.object({
  query: z.string().min(1).max(50_000),
  operationName: z.string().nullish(),
  variables: z
    .preprocess(
      (given) => (typeof given === 'string' ? parseJsonBody(Buffer.from(given)) : given),
      z.record(z.string(), z.unknown()).nullish(),
    )
    .optional(),
});

export async function answerGraphql(exchange: Exchange): Promise<ExecutionResult> {
  const { request, reply, caller } = exchange;
  const refuse = (errors: readonly GraphQLError[]): ExecutionResult => {
    reply.code(400);
    return { errors };
  };
  const given = request.method === 'POST' ? request.body : request.query;
  const { query, operationName, variables } = validateInput(graphqlRequest, given ?? {});

  const read = readDocument(query);
  if ('errors' in read) return refuse(read.errors);

  const reader = new Reader(exchange);
  let cost = 0;
  const contextValue: Context = {
    loaders: new Loaders(reader),
    userId: caller.kind === 'user' ? caller.userId : undefined,
    charge: (rows) => {
      cost += rows.length * read.selections;
      if (cost > MAX_COST)
        reader.lookups.refuse(`has more than ${MAX_COST} of records times selected fields`);
      return rows;
    },
  };
  const { document } = read;
  const result = await execute({
    schema,
    document,
    operationName,
    variableValues: variables,
    contextValue,
  });

  const { refusal } = reader.lookups;
  if (refusal) return refuse([new GraphQLError(refusal.message)]);
  if (!result.errors) return result;
  if (!('data' in result)) return refuse(result.errors);
  return { ...result, errors: shownErrors(result.errors) };
}

function readDocument(
  query: string,
): { document: DocumentNode; selections: number } | { errors: readonly GraphQLError[] } {
  try {
    const document = parse(query, { maxTokens: MAX_TOKENS });
    const selections = checkShape(document);
    const writes = document.definitions.some(
      (one) => one.kind === Kind.OPERATION_DEFINITION && one.operation !== OperationTypeNode.QUERY,
    );
    if (writes) throw new GraphQLError('GraphQL only reads here. Write through the REST routes.');
    const errors = validate(schema, document);
    return errors.length > 0 ? { errors } : { document, selections };
  } catch (error) {
    if (error instanceof GraphQLError) return { errors: [error] };
    // The parser recurses, and runs out of stack before it runs out of tokens.
    if (error instanceof RangeError)
      return { errors: [new GraphQLError('The query nests too deep.')] };
    throw error;
  }
}

/** One failed look-up fails a field in every record, and is told once. An outage fails the request. */
function shownErrors(errors: readonly GraphQLError[]): GraphQLError[] {
  for (const { originalError: cause } of errors) {
    const isUsers = cause instanceof DomainError && cause.code === 'INVALID_INPUT';
    if (cause && !isUsers && !(cause instanceof GraphQLError)) throw cause;
  }
  return [...new Map(errors.map((error) => [error.message, error])).values()];
}
