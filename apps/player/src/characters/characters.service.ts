import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type Character, DomainError, type UserCaller } from '@playfield/contracts';
import { Repository } from 'typeorm';
import { CharacterRecord } from './character.entity';

@Injectable()
export class CharactersService {
  constructor(
    @InjectRepository(CharacterRecord) private readonly characters: Repository<CharacterRecord>,
  ) {}

  async get(id: number): Promise<Character> {
    const character = await this.characters.findOneBy({ id });
    if (!character) throw new DomainError('NOT_FOUND', `There is no character ${id}.`);
    return present(character);
  }

  async getOwn(id: number, caller: UserCaller): Promise<Character> {
    const character = await this.characters.findOneBy({ id, user_id: caller.userId });
    if (!character) throw new DomainError('NOT_FOUND', `You have no character ${id}.`);
    return present(character);
  }

  async getDefault({ userId, username }: UserCaller): Promise<Character> {
    const where = { user_id: userId, is_default: true };
    const existing = await this.characters.findOneBy(where);
    if (existing) return present(existing);

    await this.characters.query(
      'INSERT INTO characters (user_id, name, is_default) VALUES ($1, $2, true) ON CONFLICT DO NOTHING',
      [userId, username],
    );
    return present(await this.characters.findOneByOrFail(where));
  }
}

function present({ id, user_id, name, created_at }: CharacterRecord): Character {
  return { id, user_id, name, created_at: created_at.toISOString() };
}
