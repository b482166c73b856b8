# One image for every container. Each runs one program of it, such as `auth.js`.
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN node tools/lay-out.mjs /app

FROM node:24-bookworm-slim
COPY --from=build /app /app
RUN install -d -o 1000 -g 1000 /data
ENV PATH=/app/bin:/usr/local/bin:/usr/bin:/bin \
    NODE_ENV=production \
    PLAYFIELD_DATA=/data \
    PLAYFIELD_HOST=0.0.0.0 \
    PLAYFIELD_PORT=8080 \
    PLAYFIELD_INTERNAL_HOST=0.0.0.0 \
    PLAYFIELD_OPS_PORT=9100
WORKDIR /app
USER 1000:1000
EXPOSE 8080 8081 9100
ENTRYPOINT ["node"]
CMD ["gateway.js"]
