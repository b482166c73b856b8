import { compileFilter } from './filter';

const event = {
  event_id: 'e1',
  event_type: 'deposit',
  user_id: 'ann',
  timestamp: '2026-03-01T12:00:00.000Z',
  attributes: {
    amount: 25,
    total: '19.90',
    country: 'DE',
    tags: ['vip'],
    order: { lines: 2 },
    note: null,
  },
};

it.each([
  [null, true],
  [{}, true],
  [{ country: 'DE', amount: { $gte: 25, $lt: 26 } }, true],
  [{ country: 'DE', amount: { $gt: 25 } }, false],
  [{ total: 19.9 }, true],
  [{ total: { $lte: 9 } }, false],
  [{ 'order.lines': { $in: [1, 2] }, 'attributes.country': { $nin: ['FR'] } }, true],
  [{ 'event.user_id': 'ann', 'event.timestamp': { $gte: '2026-03' } }, true],
  [{ tags: { $contains: 'vip' }, country: { $contains: 'E' } }, true],
  [{ $or: [{ country: 'FR' }, { $not: { amount: 1 } }] }, true],
  [{ $and: [{ country: 'DE' }, { amount: { $ne: 25 } }] }, false],
  [{ missing: { $lt: 5 } }, false],
  [{ missing: null, note: { $exists: true } }, true],
  [{ constructor: { $exists: true } }, false],
])('finds that %j is %s', (filter, passes) => {
  expect(compileFilter(filter, 'filter')(event)).toBe(passes);
});

it.each([
  [{ amount: { gte: 1 } }, /filter.amount.gte must be one of \$eq/],
  [{ $where: 'true' }, /must be an attribute/],
  [{ $or: {} }, /filter.\$or must be a list/],
  [{ country: ['DE'] }, /use \$in/],
  [Array.from({ length: 9 }).reduce((inner) => ({ $not: inner }), {}), /more than 8 deep/],
])('says what is wrong with %j', (filter, message) => {
  expect(() => compileFilter(filter, 'filter')).toThrow(message);
});
