/** These passwords are public, so the accounts are made only for the demo. */
export const DEMO_ACCOUNTS = [
  { username: 'player1', password: 'helloworld1!', admin: false },
  { username: 'player2', password: 'helloworld2!', admin: false },
  { username: 'dev1', password: 'hellobyte1!', admin: false },
  { username: 'dev2', password: 'hellobyte2!', admin: false },
  { username: 'admin1', password: 'hellouniverse1!', admin: true },
  { username: 'admin2', password: 'hellouniverse2!', admin: true },
  { username: 'liveops', email: 'admin@admin.com', password: 'admin123', admin: true },
] as const;
