# docker compose up --detach --wait
# docker compose run --rm operator admin create admin
# Settings go in playfield.env. See docs/deployment.md.
name: playfield

x-platform: &platform
  image: ${PLAYFIELD_IMAGE:-playfield:local}
  pull_policy: ${PLAYFIELD_PULL_POLICY:-never}
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-environment: &environment
  PLAYFIELD_ENV_FILE: /secrets/secrets.env

x-service: &service
  <<: *platform
  restart: unless-stopped
  stop_grace_period: 25s
  environment: *environment
  depends_on:
    provision: { condition: service_completed_successfully }
    nats: { condition: service_healthy }
    redis: { condition: service_healthy }
    minio: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - "fetch('http://127.0.0.1:9100/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
    interval: 15s
    start_period: 120s

x-store: &store
  restart: unless-stopped
  depends_on:
    secrets: { condition: service_completed_successfully }

services:
  gateway:
    <<: *service
    command: [gateway.js]
    environment:
      <<: *environment
      PLAYFIELD_ASSETS_URL: http://assets:8081
    ports: ['${PLAYFIELD_LISTEN:-127.0.0.1:8080}:8080']
    volumes: ['gateway-secrets:/secrets:ro', /tmp]

  assets:
    <<: *service
    command: [assets.js]
    environment:
      <<: *environment
      PLAYFIELD_ASSETS_PORT: '8081'
    volumes: ['assets-secrets:/secrets:ro', /data, /tmp]

  auth:
    <<: *service
    command: [auth.js]
    # Mail is written here until an SMTP server is set.
    volumes: ['auth-secrets:/secrets:ro', 'mail:/data']

  catalog:
    <<: *service
    command: [catalog.js]
    volumes: ['catalog-secrets:/secrets:ro']

  game:
    <<: *service
    command: [game.js]
    volumes: ['game-secrets:/secrets:ro']

  server:
    <<: *service
    command: [server.js]
    volumes: ['server-secrets:/secrets:ro']

  session:
    <<: *service
    command: [session.js]
    volumes: ['session-secrets:/secrets:ro']

  player:
    <<: *service
    command: [player.js]
    volumes: ['player-secrets:/secrets:ro']

  leaderboard:
    <<: *service
    command: [leaderboard.js]
    volumes: ['leaderboard-secrets:/secrets:ro']

  engagement:
    <<: *service
    command: [engagement.js]
    volumes: ['engagement-secrets:/secrets:ro']

  postgres:
    <<: *store
    image: postgres:17.11-alpine
    command: [postgres, -c, max_connections=400, -c, jit=off]
    environment:
      POSTGRES_USER: playfield
      POSTGRES_PASSWORD_FILE: /secrets/password
    shm_size: 256m
    volumes: ['postgres-secrets:/secrets:ro', 'postgres:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, since the server that sets the database up listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, playfield]
      interval: 5s
      start_period: 60s

  nats:
    <<: *store
    image: nats:2.12.15-alpine
    command:
      [
        nats-server,
        --config,
        /secrets/nats.conf,
        --jetstream,
        --store_dir,
        /data,
        --port,
        '4222',
        --http_port,
        '8222',
      ]
    volumes: ['nats-secrets:/secrets:ro', 'nats:/data']
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8222/healthz']
      interval: 5s
      start_period: 60s

  redis:
    <<: *store
    image: redis:7.4.11-alpine
    # With `appendfsync everysec`, a kill could lose scores that were acknowledged.
    command:
      [
        redis-server,
        /secrets/redis.conf,
        --port,
        '6379',
        --dir,
        /data,
        --appendonly,
        'yes',
        --appendfsync,
        'no',
        --save,
        '',
        --maxmemory-policy,
        noeviction,
      ]
    volumes: ['redis-secrets:/secrets:ro', 'redis:/data']
    healthcheck:
      test: [CMD-SHELL, 'redis-cli ping | grep -q NOAUTH']
      interval: 5s
      start_period: 60s

  minio:
    <<: *store
    image: ${PLAYFIELD_MINIO_IMAGE:-quay.io/minio/minio:RELEASE.2025-09-07T16-13-09Z}
    command: [server, /data, --address, ':9000']
    environment:
      MINIO_ROOT_USER: playfield
      MINIO_ROOT_PASSWORD_FILE: /secrets/password
      MINIO_BROWSER: 'off'
    volumes: ['minio-secrets:/secrets:ro', 'minio:/data']
    healthcheck:
      test: [CMD, mc, ready, local]
      interval: 5s
      start_period: 60s

  # Runs first: generates the secrets once, and deals them out with the settings.
  secrets:
    <<: *platform
    build: { context: ., dockerfile: deploy/Dockerfile }
    pull_policy: ${PLAYFIELD_PULL_POLICY:-build}
    command: [playfield.js, secrets, /secrets]
    env_file: [{ path: playfield.env, required: false }]
    # New volumes belong to root.
    user: '0'
    network_mode: none
    volumes:
      - secrets:/secrets
      - gateway-secrets:/secrets/containers/gateway
      - assets-secrets:/secrets/containers/assets
      - auth-secrets:/secrets/containers/auth
      - catalog-secrets:/secrets/containers/catalog
      - game-secrets:/secrets/containers/game
      - server-secrets:/secrets/containers/server
      - session-secrets:/secrets/containers/session
      - player-secrets:/secrets/containers/player
      - leaderboard-secrets:/secrets/containers/leaderboard
      - engagement-secrets:/secrets/containers/engagement
      - operator-secrets:/secrets/containers/operator
      - postgres-secrets:/secrets/containers/postgres
      - nats-secrets:/secrets/containers/nats
      - redis-secrets:/secrets/containers/redis
      - minio-secrets:/secrets/containers/minio

  provision:
    <<: *platform
    command: [playfield.js, provision]
    environment: *environment
    volumes: ['operator-secrets:/secrets:ro']
    depends_on:
      postgres: { condition: service_healthy }

  # For commands: docker compose run --rm operator status
  operator:
    <<: *service
    profiles: [commands]
    restart: 'no'
    entrypoint: [node, playfield.js]
    command: [status]
    environment:
      <<: *environment
      PLAYFIELD_URL: http://gateway:8080
    healthcheck: { disable: true }
    volumes: ['operator-secrets:/secrets:ro', 'backups:/data']

volumes:
  backups:
  mail:
  minio:
  nats:
  postgres:
  redis:
  secrets:
  gateway-secrets:
  assets-secrets:
  auth-secrets:
  catalog-secrets:
  game-secrets:
  server-secrets:
  session-secrets:
  player-secrets:
  leaderboard-secrets:
  engagement-secrets:
  operator-secrets:
  postgres-secrets:
  nats-secrets:
  redis-secrets:
  minio-secrets:
