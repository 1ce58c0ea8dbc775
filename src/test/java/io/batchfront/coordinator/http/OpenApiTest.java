package io.batchfront.coordinator.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.batchfront.api.Schemas;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest {

    @Test
    void describesExactlyTheRoutesThatExist() {
        List<String> described = new ArrayList<>();
        Schemas.read(Schemas.OPENAPI)
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("operationId")) {
                        described.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));

        assertThat(Stream.of(
                                OptimizationRoutes.class,
                                UpdateRoutes.class,
                                ResultRoutes.class,
                                ModelRoutes.class,
                                SimulationRoutes.class,
                                PolicyRoutes.class,
                                StartRoutes.class)
                        .flatMap(routes -> Stream.of(routes.getDeclaredMethods()))
                        .flatMap(OpenApiTest::route)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    private static Stream<String> route(Method method) {
        Path own = method.getAnnotation(Path.class);
        String path =
                method.getDeclaringClass().getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
        return Stream.of(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(verb -> verb.value() + " " + path);
    }
}
