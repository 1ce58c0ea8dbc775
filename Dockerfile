# The JVM image, for any role:  docker build -t batchfront:0.1.0 .
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 sed -i 's/\r$//' .mvn/* src/main/image/lay-out \
    && mvn -B -ntp -Dquick -Pimage package \
    && sh src/main/image/lay-out /opt/batchfront

FROM eclipse-temurin:25-jre
ARG VERSION=0.1.0
ARG REVISION=unknown
LABEL org.opencontainers.image.title="Batchfront" \
      org.opencontainers.image.description="Finds the batching policies with the best trade-offs between time and cost" \
      org.opencontainers.image.version="$VERSION" \
      org.opencontainers.image.revision="$REVISION"
COPY --from=build /opt/batchfront /opt/batchfront
# The other half of the container's memory is for classes, compiled code, threads and buffers.
ENV JAVA_OPTS="-XX:MaxRAMPercentage=50" \
    QUARKUS_HTTP_HOST=0.0.0.0 \
    PATH="/opt/batchfront/bin:$PATH"
# Only /tmp needs to be writable.
WORKDIR /tmp
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["batchfront"]
