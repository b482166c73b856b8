import {
  DomainError,
  fieldError,
  holds,
  type Input,
  type moderate,
  type UserCaller,
} from '@playfield/contracts';

export type Decision = Input<typeof moderate> & { readonly asset_delete: boolean };

const OF_A_REJECTION = ['rejection_reason', 'penalty', 'asset_delete'] as const;
const OF_A_PENALTY = ['ban_days', 'ban_privileges'] as const;

/** Fills in what follows from the action, and refuses fields that contradict it. */
export function readDecision(input: Input<typeof moderate>, caller: UserCaller): Decision {
  const rejects = input.action === 'reject';
  const decision = { ...input, asset_delete: input.asset_delete ?? rejects };
  if (rejects && !decision.rejection_reason) {
    const message = 'rejection_reason is required to reject: tos, illegal, dmca or other.';
    throw fieldError('INVALID_INPUT', 'rejection_reason', message);
  }
  if (!rejects) refuseAny(decision, OF_A_REJECTION, 'the action reject');
  if (!decision.penalty) refuseAny(decision, OF_A_PENALTY, 'penalty');
  if (!decision.asset_delete) refuseAny(decision, ['asset_ids'], 'asset_delete');
  if (decision.penalty && !holds(caller, 'ban'))
    throw new DomainError('FORBIDDEN', 'A penalty takes the ban privilege. Forward this instead.');
  return decision;
}

function refuseAny(decision: Decision, fields: readonly (keyof Decision)[], needs: string): void {
  const field = fields.find((name) => decision[name]);
  if (field) throw fieldError('INVALID_INPUT', field, `${field} goes only with ${needs}.`);
}
