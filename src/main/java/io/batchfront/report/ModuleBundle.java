package io.batchfront.report;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins ES modules into one script, each in a scope of its own, because a page opened from a file cannot import.
 *
 * <p>It reads named imports and exported declarations only, and ESLint holds the modules to those forms.
 */
final class ModuleBundle {

    private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[^}]*}) from '([^']+)';$");
    private static final Pattern EXPORT =
            Pattern.compile("(?m)^export ((?:async )?(?:function\\*?|const|class) ([\\w$]+))");

    private final UnaryOperator<String> sources;
    private final Set<String> begun = new HashSet<>();
    private final Set<String> done = new HashSet<>();
    private final StringBuilder script = new StringBuilder("const modules = {};\n");

    private ModuleBundle(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    /** The entry module and all that it imports, directly or not; {@code sources} gives a module's text by its path. */
    static String of(String entry, UnaryOperator<String> sources) {
        ModuleBundle bundle = new ModuleBundle(sources);
        bundle.add(entry);
        return bundle.script.toString();
    }

    private void add(String path) {
        if (done.contains(path)) {
            return;
        }
        if (!begun.add(path)) {
            throw new IllegalStateException("expected no cycle of imports, but found one through " + path);
        }
        String source = sources.apply(path);
        String body = IMPORT.matcher(source).replaceAll(statement -> {
            String imported = URI.create(path).resolve(statement.group(2)).toString();
            add(imported);
            String names = statement.group(1).replace(" as ", ": ");
            return Matcher.quoteReplacement("const %s = modules['%s'];".formatted(names, imported));
        });
        String exports =
                EXPORT.matcher(source).results().map(found -> found.group(2)).collect(Collectors.joining(", "));
        script.append("modules['" + path + "'] = (() => {\n")
                .append(EXPORT.matcher(body).replaceAll("$1"))
                .append("\nreturn { " + exports + " };\n})();\n");
        done.add(path);
    }
}
