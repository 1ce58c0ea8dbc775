package io.batchfront.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Public models and logs that are not ours to redistribute. Tests that need them are skipped where they are absent. */
public final class Corpus {
    public static final Path ROOT = Path.of(System.getenv().getOrDefault("BATCHFRONT_CORPUS", "../shared/corpus"))
            .toAbsolutePath()
            .normalize();

    public static final List<String> MODELS =
            List.of("bpic2012", "bpic2017", "academic", "call-centre", "production", "purchasing", "sepsis", "fuzzy");

    private Corpus() {}

    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        assumeTrue(Files.exists(path), () -> "no " + relative + " in the corpus: set BATCHFRONT_CORPUS to its folder");
        return path;
    }
}
