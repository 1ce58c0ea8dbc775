package io.batchfront.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** SHA-256 in hexadecimal. Hashes are stored and compared across versions, so their input must not change. */
final class ContentHash {

    private ContentHash() {}

    /** The same for documents that differ only in spacing, the order of keys or the spelling of numbers. */
    static String of(JsonNode document) {
        return of(Json.bytes(canonical(document)));
    }

    static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode canonical(JsonNode node) {
        if (node.isObject()) {
            ObjectNode sorted = Json.object();
            node.propertyStream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(entry -> sorted.set(entry.getKey(), canonical(entry.getValue())));
            return sorted;
        }
        if (node.isArray()) {
            ArrayNode items = Json.array();
            node.forEach(item -> items.add(canonical(item)));
            return items;
        }
        if (node.isNumber() && Double.isFinite(node.doubleValue())) {
            // Double.toString differs between Java versions; the exact binary value does not.
            BigDecimal exact = node.isIntegralNumber() ? node.decimalValue() : new BigDecimal(node.doubleValue());
            return Json.MAPPER.getNodeFactory().numberNode(exact.stripTrailingZeros());
        }
        return node;
    }
}
