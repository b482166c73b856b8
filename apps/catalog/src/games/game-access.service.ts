import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type Caller, DomainError } from '@playfield/contracts';
import { Repository } from 'typeorm';
import { Content } from '../contents/content.entity';

/** The one place that says who may see a game and who may manage it. */
@Injectable()
export class GameAccessService {
  constructor(@InjectRepository(Content) private readonly contents: Repository<Content>) {}

  async viewable(slug: string): Promise<Content> {
    const game = await this.contents.findOneBy({ type: 'game', slug });
    if (!game) throw new DomainError('NOT_FOUND', `There is no game "${slug}".`);
    return game;
  }

  async manageable(slug: string, caller: Caller): Promise<Content> {
    const game = await this.viewable(slug);
    if (!manages(caller, game)) {
      throw new DomainError('FORBIDDEN', `Only the author of "${slug}" may do this.`);
    }
    return game;
  }
}

function manages(caller: Caller, game: Content): boolean {
  switch (caller.kind) {
    case 'user':
      return caller.userId === game.user_id;
    case 'backend':
      return caller.game.id === game.id;
    default:
      return caller.kind === 'system';
  }
}
