export async function makeFriends(one, other) {
  await one.api.player.befriend({ user_id: other.id });
  await other.api.player.befriend({ user_id: one.id });
}
