import { eventsNamed } from './webhook-events';

it('a pattern stands for the public events that begin like it', () => {
  expect(eventsNamed('auth.*').map(({ name }) => name)).toEqual([
    'auth.user_registered',
    'auth.user_erased',
  ]);
});

it("an event that is the platform's own is refused, with the list of those on offer", () => {
  expect(() => eventsNamed('auth.act_audited')).toThrow('The events are auth.user_registered,');
});
