import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('games')
export class Game {
  /** The id of the game's content in the catalog. */
  @PrimaryColumn('integer') id!: number;
  @Column('integer') max_players!: number;
}
