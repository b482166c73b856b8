import { Controller } from '@nestjs/common';
import {
  type Caller,
  createLanguage,
  deleteLanguage,
  DomainError,
  fieldError,
  getLanguage,
  type Input,
  type Language,
  listLanguages,
  MAX_LANGUAGES,
  type Nothing,
  type Output,
  updateLanguage,
} from '@playfield/contracts';
import { lock, violates } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { type Act, Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { LanguageRecord } from './language.entity';

/** Languages belong to the platform, and every game shares them. */
@Controller()
export class LanguagesController {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
  ) {}

  @Handles(listLanguages)
  async list(): Promise<Output<typeof listLanguages>> {
    return { items: await this.db.manager.find(LanguageRecord, { order: { id: 'ASC' } }) };
  }

  @Handles(getLanguage)
  get({ id }: Input<typeof getLanguage>): Promise<Language> {
    return existing(this.db.manager, id);
  }

  @Handles(createLanguage)
  create({ code, name }: Input<typeof createLanguage>, caller: Caller): Promise<Language> {
    return this.change('language.create', caller, async (tx) => {
      if ((await tx.count(LanguageRecord)) >= MAX_LANGUAGES) {
        throw new DomainError('CONFLICT', `There can be at most ${MAX_LANGUAGES} languages.`);
      }
      return tx.save(LanguageRecord, { code, name });
    });
  }

  @Handles(updateLanguage)
  update({ id, code, name }: Input<typeof updateLanguage>, caller: Caller): Promise<Language> {
    return this.change('language.update', caller, async (tx) => {
      const before = await existing(tx, id);
      return tx.save(LanguageRecord, { id, code: code ?? before.code, name: name ?? before.name });
    });
  }

  @Handles(deleteLanguage)
  async delete({ id }: Input<typeof deleteLanguage>, caller: Caller): Promise<Nothing> {
    await this.change('language.delete', caller, async (tx) => {
      const language = await existing(tx, id);
      await tx.delete(LanguageRecord, id);
      return language;
    });
    return {};
  }

  private change(
    action: Act['action'],
    caller: Caller,
    work: (tx: EntityManager) => Promise<Language>,
  ): Promise<Language> {
    return this.db
      .transaction(async (tx) => {
        await lock(tx, 'languages');
        const { id, code, name } = await work(tx);
        await this.audit.record(tx, caller, {
          action,
          target: ['language', id],
          details: { code },
        });
        return { id, code, name };
      })
      .catch(explain);
  }
}

async function existing(db: EntityManager, id: number): Promise<Language> {
  const language = await db.findOneBy(LanguageRecord, { id });
  if (!language) throw new DomainError('NOT_FOUND', `There is no language ${id}.`);
  return language;
}

function explain(error: unknown): never {
  if (violates(error, 'language_code_taken'))
    throw fieldError('CONFLICT', 'code', 'Another language has that code.');
  if (violates(error, 'language_in_use')) {
    throw new DomainError(
      'CONFLICT',
      'Notifications are written in this language. Take it out of them first.',
    );
  }
  throw error;
}
