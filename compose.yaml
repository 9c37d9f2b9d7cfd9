# Purser with PostgreSQL. Put PURSER_DB_PASSWORD and PURSER_ADMIN_PASSWORD in .env, then:
#   mvn package -DskipTests && docker compose up --build
# Untested: this file has not been run on a container engine.
name: purser

services:
  purser:
    build:
      context: .
      dockerfile: Containerfile
    environment:
      PURSER_DB_URL: jdbc:postgresql://database:5432/purser
      PURSER_DB_USER: purser
      PURSER_DB_PASSWORD: ${PURSER_DB_PASSWORD:?choose a password for the database}
      PURSER_ADMIN_PASSWORD: ${PURSER_ADMIN_PASSWORD:?choose a password for the user admin}
      # These pass through when they are set. List any other variable that you need.
      PURSER_TIME_ZONE:
      PURSER_SMTP_HOST:
      PURSER_SMTP_PORT:
      PURSER_SMTP_FROM:
      PURSER_SMTP_TLS:
      PURSER_SMTP_USER:
      PURSER_SMTP_PASSWORD:
    ports:
      - "${PURSER_ADDRESS:-127.0.0.1}:${PURSER_PORT:-8080}:8080"
    volumes:
      - purser:/var/lib/purser
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped
    # The launcher gives the server a minute.
    stop_grace_period: 70s

  database:
    image: postgres:17
    environment:
      POSTGRES_DB: purser
      POSTGRES_USER: purser
      POSTGRES_PASSWORD: ${PURSER_DB_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the image opens only after it has created the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=purser]
      interval: 2s
      retries: 60
    restart: unless-stopped

volumes:
  purser:
  database:
