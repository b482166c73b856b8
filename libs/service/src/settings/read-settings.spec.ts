import { publicUrlOf, readSettings, required } from './read-settings';

describe('settings', () => {
  it('are read as people write them', () => {
    const settings = readSettings({
      PLAYFIELD_PORT: ' 9000 ',
      PLAYFIELD_HOST: '',
      PLAYFIELD_COMPACT: 'TRUE',
      PLAYFIELD_DEMO: '0',
      PLAYFIELD_CORS_ORIGINS: 'https://a.example/, https://b.example',
    });

    expect(settings).toMatchObject({
      port: 9000,
      host: '127.0.0.1',
      compact: true,
      demo: false,
      corsOrigins: ['https://a.example', 'https://b.example'],
    });
  });

  it.each([
    ['PLAYFIELD_PORT', '80a', 'PLAYFIELD_PORT must be a whole number from 1 to 65535.'],
    ['PLAYFIELD_DEMO', 'maybe', 'PLAYFIELD_DEMO must be on or off.'],
    ['PLAYFIELD_LOG_LEVEL', 'loud', 'PLAYFIELD_LOG_LEVEL must be one of debug, info, warn, error.'],
    [
      'PLAYFIELD_DATABASE_URL',
      'me:hunter2@db',
      'PLAYFIELD_DATABASE_URL must be a URL that starts with postgres://.',
    ],
  ])('say what %s takes, without repeating its value', (name, value, message) => {
    expect(() => readSettings({ [name]: value })).toThrow(new Error(message));
  });

  it('name the variable that a process lacks', () => {
    expect(() => required(readSettings({}), 'authDatabaseUrl')).toThrow(
      'Set PLAYFIELD_AUTH_DATABASE_URL',
    );
  });

  it.each([
    [{ PLAYFIELD_HOST: '0.0.0.0' }, 'http://localhost:8080'],
    [{ PLAYFIELD_HOST: '::1', PLAYFIELD_PORT: '80' }, 'http://[::1]'],
    [{ PLAYFIELD_PUBLIC_URL: 'https://play.example/' }, 'https://play.example'],
  ])('lead to an address that a browser can open: %j', (env, url) => {
    expect(publicUrlOf(readSettings(env))).toBe(url);
  });
});
