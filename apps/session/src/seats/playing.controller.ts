import { Controller } from '@nestjs/common';
import { findPlaying, type Input, type Output } from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';

@Controller()
export class PlayingController {
  constructor(private readonly db: DataSource) {}

  @Handles(findPlaying)
  async find({ user_ids }: Input<typeof findPlaying>): Promise<Output<typeof findPlaying>> {
    const playing = `SELECT user_id, game_id, server_id FROM sessions
      WHERE user_id = ANY ($1) AND ended_at IS NULL AND joined_at IS NOT NULL`;
    return { items: await rows(this.db, playing, [user_ids]) };
  }
}
