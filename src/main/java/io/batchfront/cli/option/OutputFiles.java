package io.batchfront.cli.option;

import io.batchfront.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks a command's output files before the long work begins. */
public final class OutputFiles {
    private final List<Path> inputs;
    private final Map<Path, String> claimed = new LinkedHashMap<>();

    public OutputFiles(List<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /** Makes the file's folder if need be. Refuses an input, a file claimed before, and one that cannot be written. */
    public OutputFile claim(String option, Path path) {
        String place = option + " " + path;
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(place, "expected a file, but found a folder");
            }
            Path target = resolve(path);
            boolean exists = Files.exists(target);
            for (Path input : inputs) {
                if (exists && Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new InputException(place, "would overwrite the input " + input + "; choose another name");
                }
            }
            String rival = claimed.putIfAbsent(target, option);
            if (rival != null) {
                throw new InputException(place, "is also written by " + rival + "; choose another name");
            }
            OutputFile file = new OutputFile(path, target);
            file.tryOut();
            return file;
        } catch (IOException e) {
            throw new InputException(place, "cannot be written: " + OutputFile.reason(e));
        }
    }

    /** Follows links, so that two names of one file are seen as one, and a link is written through. */
    private static Path resolve(Path path) throws IOException {
        if (Files.exists(path)) {
            return Files.isRegularFile(path) ? path.toRealPath() : path;
        }
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.toRealPath().resolve(path.getFileName());
    }
}
