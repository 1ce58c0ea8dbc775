package io.batchfront.compatibility;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A line of {@code inputs/commands.txt}. */
record PinnedCommand(String name, String template) {
    static final String OUTPUT = "output.json";

    /** Its front may differ from release to release, so only the files that it saves are pinned, as inputs. */
    static final PinnedCommand OPTIMIZE = new PinnedCommand(
            "optimize",
            "optimize {lab} --settings {in}/laboratory/settings.json --cases 150 --replications 2 --budget 16"
                    + " --out {out}/front.json --save-settings {out}/settings.json --save-parameters {out}/parameters.json");

    static List<PinnedCommand> all() {
        return Release.text(Release.INPUTS.resolve("commands.txt"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .map(line -> new PinnedCommand(line[0], line[1]))
                .toList();
    }

    static PinnedCommand named(String name) {
        return all().stream()
                .filter(command -> command.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("expected the command '" + name + "' in commands.txt"));
    }

    List<String> arguments(Release release, Path out) {
        return Stream.of(template.replace("{lab}", "{in}/laboratory/model.bpmn {in}/laboratory/parameters.json")
                        .split(" ", -1))
                .map(word -> word.replace("{in}", Release.INPUTS.toString())
                        .replace("{saved}", release.file("saved").toString())
                        .replace("{out}", out.toString()))
                .toList();
    }
}
