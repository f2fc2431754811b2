FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
# With .git, so that model versions record the commit that trained them.
COPY . .
# --build-arg SPARK=true builds it with Spark.
ARG SPARK=false
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress $([ "$SPARK" != true ] || echo -Pspark) -Dmaven.test.skip=true package
RUN java -Djarmode=tools -jar target/rollcast.jar extract --layers --destination layers
# The jar has PostgreSQL for six platforms, and the image needs its own alone.
RUN find layers -name 'embedded-postgres-binaries-*' ! -name "*-linux-$(uname -m | sed 's/x86_64/amd64/; s/aarch64/arm64v8/')-[0-9]*" -delete

FROM eclipse-temurin:25-jre
RUN groupadd --gid 10001 rollcast \
    && useradd --uid 10001 --gid 10001 --no-create-home --home-dir /data --shell /usr/sbin/nologin rollcast \
    && install --directory --owner 10001 --group 10001 --mode 700 /data
WORKDIR /app
# What changes least comes first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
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
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "--add-modules=jdk.incubator.vector", "-jar", "rollcast.jar"]
