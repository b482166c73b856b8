import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('languages')
export class LanguageRecord {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') code!: string;
  @Column('text') name!: string;
}
