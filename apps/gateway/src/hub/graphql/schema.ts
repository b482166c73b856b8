import { type ColumnType, columnType, type QueryRow, type Scalar } from '@playfield/contracts';
import {
  GraphQLBoolean,
  type GraphQLFieldConfig,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLString,
} from 'graphql';
import { COLLECTIONS, type Model, type ModelName, MODELS, type Relation } from '../model/models';
import { readValue } from '../model/values';
import { type ListArguments, type Listing, readListing } from '../reading/listing';
import type { Loaders } from './loaders';

export interface Context {
  readonly loaders: Loaders;
  readonly userId?: string;
  /** Counts records towards the limit on an answer's size, and hands them back. */
  readonly charge: (rows: QueryRow[]) => QueryRow[];
}

type Field<Source, Arguments = ListArguments> = GraphQLFieldConfig<Source, Context, Arguments>;

const SCALARS: Readonly<Record<ColumnType, GraphQLScalarType>> = {
  integer: GraphQLInt,
  float: GraphQLFloat,
  text: GraphQLString,
  boolean: GraphQLBoolean,
  uuid: GraphQLID,
  time: new GraphQLScalarType({ name: 'DateTime' }),
};

const LIST_ARGUMENTS = {
  where: { type: new GraphQLScalarType({ name: 'JSON' }) },
  sort: { type: GraphQLString },
  start: { type: GraphQLInt },
  limit: { type: GraphQLInt },
};

const STRAPI_NAMES: Partial<Record<ModelName, string>> = {
  user: 'UsersPermissionsUser',
  role: 'UsersPermissionsRole',
  file: 'UploadFile',
};

const types = new Map<ModelName, GraphQLObjectType>();

function typeOf(name: ModelName): GraphQLObjectType {
  const type =
    types.get(name) ??
    new GraphQLObjectType<QueryRow, Context>({
      name: STRAPI_NAMES[name] ?? name.charAt(0).toUpperCase() + name.slice(1),
      fields: () => fieldsOf(MODELS[name]),
    });
  types.set(name, type);
  return type;
}

function fieldsOf(model: Model): Record<string, Field<QueryRow>> {
  const fields: Record<string, Field<QueryRow>> = {};
  for (const [name, column] of Object.entries(model.fields)) {
    fields[name] = {
      type: name === 'id' ? new GraphQLNonNull(GraphQLID) : SCALARS[columnType(model.view, column)],
      resolve: (row, _, { loaders }, { path }) => {
        loaders.reader.lookups.spend(String(path.key).length + String(row[column]).length);
        return row[column];
      },
    };
  }
  for (const [name, relation] of Object.entries(model.relations))
    fields[name] = relationField(model, relation);
  return fields;
}

function relationField({ key }: Model, relation: Relation): Field<QueryRow> {
  const type = typeOf(relation.target);
  return {
    type: relation.many ? new GraphQLList(type) : type,
    args: relation.many ? LIST_ARGUMENTS : {},
    resolve: async (row, given, { loaders, charge }) => {
      const rows = await loaders.related(relation, given).load(row[key] as Scalar);
      charge(rows);
      return relation.many ? rows : rows[0];
    },
  };
}

function rootFields(
  name: ModelName,
): Record<string, Field<unknown, ListArguments & { id?: unknown }>> {
  const model = MODELS[name];
  const type = typeOf(name);
  const list = async (listing: Listing, { loaders, charge }: Context): Promise<QueryRow[]> =>
    charge(await loaders.reader.list(model, listing));

  const count = (of: (listing: Listing) => Listing): Field<Listing> => ({
    type: GraphQLInt,
    resolve: (listing, _, { loaders }) => loaders.reader.count(model, of(listing)),
  });
  const aggregate = new GraphQLObjectType({
    name: `${type.name}Aggregator`,
    fields: {
      count: count((listing) => listing),
      totalCount: count(() => readListing(model, {})),
    },
  });
  const connection = new GraphQLObjectType<Listing, Context>({
    name: `${type.name}Connection`,
    fields: {
      values: {
        type: new GraphQLList(type),
        resolve: (listing, _, context) => list(listing, context),
      },
      aggregate: { type: aggregate, resolve: (listing) => listing },
    },
  });

  return {
    [name]: {
      type,
      args: { id: { type: new GraphQLNonNull(GraphQLID) } },
      resolve: async (_, { id }, { loaders, charge }) =>
        charge(await loaders.byId(model).load(readValue('id', 'integer', id)))[0],
    },
    [`${name}s`]: {
      type: new GraphQLList(type),
      args: LIST_ARGUMENTS,
      resolve: (_, given, context) => list(readListing(model, given), context),
    },
    [`${name}sConnection`]: {
      type: connection,
      args: LIST_ARGUMENTS,
      resolve: (_, given) => readListing(model, given),
    },
  };
}

const me: Field<unknown> = {
  type: typeOf('user'),
  resolve: async (_, _given, { loaders, userId }) =>
    userId && (await loaders.reader.byId(MODELS.user, [userId], MODELS.user.key))[0],
};

export const schema = new GraphQLSchema({
  query: new GraphQLObjectType({
    name: 'Query',
    fields: Object.assign({ me }, ...COLLECTIONS.map(rootFields)) as Record<string, Field<unknown>>,
  }),
});
