package io.batchfront.settings;

import io.batchfront.format.Suggestions;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.InputError;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the activities that settings name: by name or id, and failing that by label, whatever its case and spacing. */
final class ActivityNames {

    private static final int MAX_ERRORS = 100;
    private static final int MAX_LISTED = 12;

    private final List<String> names;
    private final Map<String, Activity> exact = new HashMap<>();
    private final Map<String, Set<Activity>> alike = new HashMap<>();

    ActivityNames(List<Activity> activities) {
        names = activities.stream().map(Activity::name).toList();
        activities.forEach(activity -> exact.put(activity.id(), activity));
        for (Activity activity : activities) {
            exact.put(activity.name(), activity);
            for (String name : List.of(activity.name(), activity.id(), label(activity))) {
                alike.computeIfAbsent(fold(name), key -> new LinkedHashSet<>()).add(activity);
            }
        }
    }

    /** The values by activity index. Names that mean no activity, several, or one named before go to the errors. */
    <T> Map<Integer, T> resolve(String path, Map<String, T> named, List<InputError> errors) {
        Map<Integer, T> values = new HashMap<>();
        Map<Integer, String> firstNames = new HashMap<>();
        for (Map.Entry<String, T> entry : named.entrySet()) {
            if (errors.size() >= MAX_ERRORS) {
                break;
            }
            String name = entry.getKey();
            String place = JsonField.pathOfEntry(path, name);
            List<Activity> matches = matches(name);
            if (matches.size() != 1) {
                errors.add(new InputError(place, matches.isEmpty() ? unknown(name) : ambiguous(name, matches)));
                continue;
            }
            int index = matches.get(0).index();
            String first = firstNames.putIfAbsent(index, name);
            if (first != null) {
                errors.add(new InputError(
                        place, "expected each activity once, but found this one also as " + Suggestions.quoted(first)));
            }
            values.put(index, entry.getValue());
        }
        return values;
    }

    /** The same for all the names of one activity. */
    String identity(String name) {
        List<Activity> matches = matches(name);
        return matches.size() == 1 ? matches.get(0).name() : name;
    }

    private List<Activity> matches(String name) {
        Activity activity = exact.getOrDefault(name, exact.get(Activity.tidy(name)));
        return activity != null ? List.of(activity) : List.copyOf(alike.getOrDefault(fold(name), Set.of()));
    }

    private String unknown(String name) {
        String hint = Suggestions.hint(name, names);
        return "expected an activity of the model, but found " + Suggestions.quoted(name)
                + (hint.isEmpty() ? "; the model has " + listed(names) : hint);
    }

    private static String ambiguous(String name, List<Activity> matches) {
        return "expected one activity, but " + Suggestions.quoted(name) + " fits " + matches.size() + "; name one of "
                + listed(matches.stream().map(Activity::name).toList());
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MAX_LISTED).map(Suggestions::quoted).collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
    }

    /** The name without the id that tells apart tasks with one label. */
    private static String label(Activity activity) {
        String suffix = " (" + activity.id() + ")";
        String name = activity.name();
        return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }

    static String fold(String name) {
        return Activity.tidy(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
    }
}
