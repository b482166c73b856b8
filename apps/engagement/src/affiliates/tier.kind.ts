import { Injectable } from '@nestjs/common';
import type { TierFields } from '@playfield/contracts';
import { DefinitionKind, type Draft } from '../definitions/definition-kind';

@Injectable()
export class TierKind extends DefinitionKind<TierFields> {
  readonly name = 'tier';

  prepare(body: TierFields): Draft<TierFields> {
    return { body };
  }
}
