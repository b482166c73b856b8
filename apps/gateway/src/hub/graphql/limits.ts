import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  type SelectionSetNode,
} from 'graphql';

export const MAX_TOKENS = 5_000;
const MAX_DEPTH = 8;
/** Tools ask for the schema with a query that nests deeper than any for data. */
const MAX_INTROSPECTION_DEPTH = 20;
const MAX_SELECTIONS = 500;
const MAX_NAME_LENGTH = 100;

/** Refuses a document that is too deep or too wide once its fragments are spread out. */
export function checkShape({ definitions }: DocumentNode): number {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const one of definitions)
    if (one.kind === Kind.FRAGMENT_DEFINITION) fragments.set(one.name.value, one);

  let selections = 0;
  function walk(set: SelectionSetNode | undefined, depth: number, maxDepth: number): void {
    for (const node of set?.selections ?? []) {
      if (++selections > MAX_SELECTIONS)
        throw new GraphQLError(`A query can select at most ${MAX_SELECTIONS} fields.`);
      if (node.kind === Kind.FRAGMENT_SPREAD)
        walk(fragments.get(node.name.value)?.selectionSet, depth, maxDepth);
      else if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, depth, maxDepth);
      else if (depth > maxDepth)
        throw new GraphQLError(`A query can nest at most ${maxDepth} deep.`, { nodes: node });
      else if ((node.alias?.value.length ?? 0) > MAX_NAME_LENGTH)
        throw new GraphQLError(`An alias can have at most ${MAX_NAME_LENGTH} characters.`);
      else {
        const isSchema = node.name.value.startsWith('__');
        walk(node.selectionSet, depth + 1, isSchema ? MAX_INTROSPECTION_DEPTH : maxDepth);
      }
    }
  }
  for (const one of definitions)
    if (one.kind === Kind.OPERATION_DEFINITION) walk(one.selectionSet, 1, MAX_DEPTH);
  return selections;
}
