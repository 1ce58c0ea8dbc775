# The JVM image, for any role:  docker build -t batchfront:0.1.0 .
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Pimage package

FROM eclipse-temurin:25-jre
COPY --from=build /source/src/main/distribution/bin /opt/batchfront/bin
COPY --from=build /source/target/quarkus-app /opt/batchfront/lib
# The other half of the container's memory is for classes, compiled code, threads and buffers.
ENV JAVA_OPTS="-XX:MaxRAMPercentage=50" \
    QUARKUS_HTTP_HOST=0.0.0.0 \
    PATH="/opt/batchfront/bin:$PATH"
# Only /tmp needs to be writable.
WORKDIR /tmp
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["batchfront"]
