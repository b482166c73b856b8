import { fastify } from 'fastify';
import { user } from '../access/access';
import { refuseUndeclaredAccess } from './router';

it('does not boot with a route that declares no access', () => {
  const server = fastify().addHook('onRoute', refuseUndeclaredAccess);

  server.get('/declared', { config: { allow: user } }, () => 'fine');

  expect(() => server.get('/forgotten', () => 'open')).toThrow(
    'GET /forgotten does not declare who may call it.',
  );
});
