import { Injectable } from '@nestjs/common';
import type { ThemeFields } from '@playfield/contracts';
import { DefinitionKind, type Draft } from '../definitions/definition-kind';

@Injectable()
export class ThemeKind extends DefinitionKind<ThemeFields> {
  readonly name = 'theme';

  prepare(body: ThemeFields): Draft<ThemeFields> {
    return { body };
  }
}
