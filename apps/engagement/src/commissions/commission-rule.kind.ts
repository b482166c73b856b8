import { Injectable } from '@nestjs/common';
import type { CommissionRuleFields } from '@playfield/contracts';
import { type Author, DefinitionKind, type Draft } from '../definitions/definition-kind';
import { checkMayOffer, money } from '../rewards/prize';
import { listenedType } from '../rules/rule';

@Injectable()
export class CommissionRuleKind extends DefinitionKind<CommissionRuleFields> {
  readonly name = 'commission rule';

  prepare(body: CommissionRuleFields, { caller }: Author): Draft<CommissionRuleFields> {
    checkMayOffer(money(body.currency_id, 1), caller);
    return { body, listensTo: listenedType(body) };
  }
}
