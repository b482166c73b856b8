import { actor, newGame } from '@playfield/testing';

/** Registers a server with these fields, and sends its first heartbeat. */
export async function hostServer(site, owner, game, fields = {}) {
  const { id, token, trusted } = await owner.api.server.register({
    game,
    socket_host: '127.0.0.1',
    socket_port: 7777,
    ...fields,
  });
  const server = actor(site, token);
  await server.api.server.heartbeat({});
  return { ...server, id, trusted };
}

export async function gameWith(author, settings = {}) {
  const { slug: game, id } = await newGame(author);
  return { ...(await author.api.game.updateSettings({ game, ...settings })), game, id };
}

/** Presses Play on a server, which admits the player. */
export async function enter(player, server, game, fields = {}) {
  const ticket = await player.api.session.start({ game, server_id: server.id, ...fields });
  return server.api.session.validate({ token: ticket.token });
}

export async function befriend(one, other) {
  await one.api.player.befriend({ user_id: other.id });
  await other.api.player.befriend({ user_id: one.id });
}
