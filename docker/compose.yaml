# Two instances in team mode, on one PostgreSQL, behind a proxy. See docs/deployment.md.
x-app: &app
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  mem_limit: 1536m
  depends_on:
    database:
      condition: service_healthy
  environment:
    ASCERTAIN_ACCESS_MODE: team
    SPRING_CONFIG_ADDITIONALLOCATION: file:/config/team.properties
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/ascertain
    SPRING_DATASOURCE_USERNAME: ascertain
    SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in docker/.env}
    SERVER_FORWARDHEADERSSTRATEGY: native
  volumes:
    - ./team.properties:/config/team.properties:ro

services:
  database:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: ascertain
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "localhost", "-U", "ascertain"]
      interval: 5s
      retries: 20

  app1: *app
  app2: *app

  proxy:
    image: nginx:stable
    restart: unless-stopped
    depends_on: [app1, app2]
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro

volumes:
  database:
