package io.batchfront.format.bpmn;

import io.batchfront.model.Activity;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the catching link event to which a throwing one jumps: by reference, by the link's name, or by the label. */
final class Links {
    private final Elements elements;
    private final Map<String, XmlElement> catchers = new HashMap<>();

    Links(XmlElement scope, Elements elements) {
        this.elements = elements;
        for (XmlElement event : scope.children("intermediateCatchEvent")) {
            elements.link(event)
                    .ifPresent(link -> keys(event, link, link.id()).forEach(key -> catchers.putIfAbsent(key, event)));
        }
    }

    Optional<XmlElement> target(XmlElement thrower) {
        return elements.link(thrower).stream()
                .flatMap(link -> keys(
                        thrower,
                        link,
                        link.children("target").stream()
                                .map(XmlElement::text)
                                .findFirst()
                                .orElse("")))
                .flatMap(key -> Stream.ofNullable(catchers.get(key)))
                .findFirst();
    }

    private static Stream<String> keys(XmlElement event, XmlElement link, String reference) {
        String name =
                Activity.tidy(link.attribute("name").isEmpty() ? event.attribute("name") : link.attribute("name"));
        return reference.isEmpty() ? Stream.of("name " + name) : Stream.of("id " + reference, "name " + name);
    }
}
