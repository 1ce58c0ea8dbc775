package io.batchfront.simulation.attribute;

import io.batchfront.model.attribute.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the distinct texts of a model, and after them those that a run puts together. */
final class StringTable {
    private final List<String> byId = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();

    long code(Value value) {
        return value instanceof Value.Text text ? code(text.text()) : Codes.number(((Value.Numeric) value).number());
    }

    long code(String text) {
        Integer id = ids.get(text);
        if (id == null) {
            id = byId.size();
            byId.add(text);
            ids.put(text, id);
        }
        return Codes.text(id);
    }

    String text(long code) {
        return byId.get(Codes.textId(code));
    }

    int size() {
        return byId.size();
    }

    /** Makes this hold just the texts of the model, under the same ids. */
    void resetTo(StringTable model) {
        while (size() > model.size()) {
            ids.remove(byId.remove(size() - 1));
        }
        while (size() < model.size()) {
            code(model.byId.get(size()));
        }
    }
}
