name: roundsman
services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: roundsman
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a password}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1]
      interval: 2s
      retries: 30
  roundsman:
    build: {context: .., dockerfile: deploy/Containerfile}
    restart: unless-stopped
    environment:
      ROUNDSMAN_DATABASE: postgresql://roundsman@database/roundsman
      PGPASSWORD: ${DATABASE_PASSWORD}
    ports: ["127.0.0.1:8080:8080"]
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    depends_on:
      database: {condition: service_healthy}
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/readyz"]
      interval: 10s
volumes:
  database:
