FROM maven:3.9-eclipse-temurin-25 AS build
RUN apt-get update && apt-get install --yes --no-install-recommends xz-utils
WORKDIR /build
# With .git, so that model versions record the commit that trained them.
COPY . .
# --build-arg SPARK=true builds it with Spark.
ARG SPARK=false
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress $([ "$SPARK" != true ] || echo -Pspark) -Dmaven.test.skip=true package
RUN bash src/dist/unpack "$JAVA_HOME"

FROM eclipse-temurin:25-jre AS base
RUN groupadd --gid 10001 rollcast \
    && useradd --uid 10001 --gid 10001 --no-create-home --home-dir /data --shell /usr/sbin/nologin rollcast \
    && install --directory --owner 10001 --group 10001 --mode 700 /data

# On the image's own Java, which the archive of classes must match, and not as root, whom PostgreSQL refuses.
FROM base AS prepared
COPY --from=build --chown=10001:10001 /build/target/rollcast /opt/rollcast
COPY src/dist/prepare /opt/prepare
USER 10001:10001
RUN bash /opt/prepare /opt/rollcast

FROM base
COPY --from=prepared --chown=0:0 /opt/rollcast /opt/rollcast
RUN ln -s /opt/rollcast/app /app
WORKDIR /app
USER 10001:10001
# On this address Rollcast starts only with credentials configured.
ENV SERVER_ADDRESS=0.0.0.0
ENV ROLLCAST_DATADIR=/data
ENV LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
VOLUME /data
EXPOSE 8080
# In plain HTTP, or else in TLS for server.ssl.*.
HEALTHCHECK --interval=10s --timeout=5s --start-period=180s \
    CMD ["bash", "-c", "at=${MANAGEMENT_SERVER_PORT:-${SERVER_PORT:-8080}}; ask() { printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n'; }; ok() { grep -q '^HTTP/1.1 200'; }; { exec 3<>/dev/tcp/127.0.0.1/$at && ask >&3 && ok <&3; } || ask | openssl s_client -quiet -connect 127.0.0.1:$at 2>/dev/null | ok"]
ENTRYPOINT ["/opt/rollcast/bin/rollcast"]
