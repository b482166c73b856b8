import { MAX_QUERY_ROWS, type QueryRow, type Scalar } from '@playfield/contracts';
import DataLoader from 'dataloader';
import { type Model, MODELS, type Relation } from '../model/models';
import { type ListArguments, readListing } from '../reading/listing';
import type { Reader } from '../reading/reader';

type Loader = DataLoader<Scalar, QueryRow[]>;

/** Gathers what the resolvers of one request ask for, so that each level costs one look-up. */
export class Loaders {
  private readonly loaders = new Map<Model | Relation, Map<string, Loader>>();

  constructor(readonly reader: Reader) {}

  byId(model: Model): Loader {
    return this.loader(model, '', async (ids) => {
      const rows = await this.reader.byId(model, [...ids]);
      return ids.map((id) => rows.filter((row) => row[model.fields.id] === id));
    });
  }

  related(relation: Relation, given: ListArguments): Loader {
    return this.loader(relation, JSON.stringify(given), async (keys) =>
      this.reader.related(relation, keys, readListing(MODELS[relation.target], given)),
    );
  }

  private loader(
    subject: Model | Relation,
    variant: string,
    load: DataLoader.BatchLoadFn<Scalar, QueryRow[]>,
  ): Loader {
    const variants = this.loaders.get(subject) ?? new Map<string, Loader>();
    const loader = variants.get(variant) ?? new DataLoader(load, { maxBatchSize: MAX_QUERY_ROWS });
    this.loaders.set(subject, variants.set(variant, loader));
    return loader;
  }
}
