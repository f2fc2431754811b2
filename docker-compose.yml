# Needs ROLLCAST_DB_PASSWORD and ROLLCAST_ADMIN_KEY, in the environment or in .env: see docs/deployment.md.
name: rollcast

services:
  postgres:
    image: postgres:18
    volumes:
      - database:/var/lib/postgresql
    environment:
      POSTGRES_DB: rollcast
      POSTGRES_USER: rollcast
      POSTGRES_PASSWORD: ${ROLLCAST_DB_PASSWORD:?make one with openssl rand -hex 32}
    # An error's detail may quote a loan.
    command: ['postgres', '-c', 'max_wal_size=4GB', '-c', 'log_error_verbosity=terse']
    restart: unless-stopped
    healthcheck:
      # Over TCP, on which the server does not listen while it sets itself up.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=rollcast']
      interval: 5s
      timeout: 5s
      retries: 24
    shm_size: 256mb

  rollcast:
    build: .
    depends_on:
      postgres:
        condition: service_healthy
    volumes:
      - scratch:/data
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/rollcast
      SPRING_DATASOURCE_USERNAME: rollcast
      SPRING_DATASOURCE_PASSWORD: ${ROLLCAST_DB_PASSWORD:?make one with openssl rand -hex 32}
      ROLLCAST_ACCESS_ADMINKEY: ${ROLLCAST_ADMIN_KEY:?make one with openssl rand -hex 32}
      ROLLCAST_DEMO: ${ROLLCAST_DEMO:-false}
    ports:
      - '127.0.0.1:8080:8080'
    restart: unless-stopped
    # The health check is the image's own.
    cap_drop:
      - ALL
    read_only: true
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 60s
    tmpfs:
      - /tmp

volumes:
  database:
  scratch:
