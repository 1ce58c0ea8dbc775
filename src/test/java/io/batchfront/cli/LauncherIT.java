package io.batchfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the launcher builds and what it starts, with scripts in place of Maven and Java. ManualIT has the real ones. */
class LauncherIT {
    @TempDir
    Path temp;

    private Path clone;
    private Shell shell;

    @BeforeEach
    void cloneIntoAPathWithSpaces() throws IOException {
        clone = temp.resolve("my clone");
        Files.createDirectories(clone.resolve("src/main/distribution/bin"));
        for (String file : List.of("batchfront", "pom.xml", "src/main/distribution/bin/java.sh")) {
            Files.copy(Path.of(file), clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Samples.write(clone.resolve("src/main/Old.java"), "");
        script("tools/mvn", """
                echo "$*" >> ../builds
                mkdir -p target/quarkus-app && echo half > target/quarkus-app/quarkus-run.jar
                while [ -e ../hold ]; do sleep 0.05; done
                [ ! -e ../broken ] || { echo '[ERROR] Old.java: no such symbol'; exit 1; }
                echo whole > target/quarkus-app/quarkus-run.jar
                echo BUILD SUCCESS
                """);
        script("jdk/bin/java", """
                printf '<%s>' "$@"
                while [ "$1" != -jar ]; do shift; done
                cat "$2"
                """);
        Samples.write(temp.resolve("jdk/release"), "JAVA_VERSION=\"17.0.2\"\n");
        shell = new Shell(temp)
                .with("JAVA_HOME", temp.resolve("jdk"))
                .with("PATH", temp.resolve("tools") + ":" + System.getenv("PATH"));
        shell.run(
                        "find 'my clone' -exec touch -t 202001010000 {} +; ln -s 'my clone/batchfront' near; mkdir far; ln -s ../near far/bf")
                .succeeded();
    }

    private void script(String name, String body) {
        assertThat(Samples.write(temp.resolve(name), "#!/bin/sh\n" + body)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private long builds() {
        return Files.exists(temp.resolve("builds"))
                ? Samples.read(temp.resolve("builds")).lines().count()
                : 0;
    }

    @Test
    void buildsOnceAndPassesArgumentsAndOptionsOn() {
        Run first =
                shell.run("JAVA_OPTS='-Xmx1g -Da=*' far/bf simulate 'a b' ''").succeeded();
        Run second = shell.run("cd far; ./bf").succeeded();

        assertThat(first.out())
                .contains("<-Xmx1g><-Da=*><-jar>")
                .endsWith("<simulate><a b><>whole\n")
                .doesNotContain("BUILD");
        assertThat(first.err()).contains("Building");
        assertThat(second.err()).isEmpty();
        assertThat(temp.resolve("builds")).hasContent("-B -Dquick package");
    }

    @ParameterizedTest
    @ValueSource(strings = {"touch pom.xml", "touch src/main/Old.java", "rm src/main/Old.java"})
    void aChangedSourceMakesTheBuildStale(String change) {
        shell.run("cd 'my clone'; ./batchfront; touch -t 202101010000 target/quarkus-app/*.jar; ./batchfront")
                .succeeded();
        assertThat(builds()).isEqualTo(1);

        shell.run("cd 'my clone'; " + change + "; ./batchfront").succeeded();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aSecondLaunchWaitsForTheFirstBuild() throws IOException {
        Path hold = Files.createFile(temp.resolve("hold"));
        try (Shell.Job first = shell.start("./near")) {
            await().until(() -> Files.exists(clone.resolve("target/quarkus-app/quarkus-run.jar")));
            try (Shell.Job second = shell.start("./near")) {
                await().until(() -> second.err().contains("Waiting"));
                Files.delete(hold);

                assertThat(first.result().succeeded().out()).endsWith("whole\n");
                assertThat(second.result().succeeded().out()).endsWith("whole\n");
            }
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildIsShownAndNeverRun() {
        Run failed = shell.run("touch broken; ./near");

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("no such symbol", "the build failed");
        assertThat(shell.run("rm broken; ./near").succeeded().out()).endsWith("whole\n");
    }

    @Test
    void aDeadProcessHoldsNoLock() {
        shell.run("mkdir 'my clone/target'; ln -s \"$(sh -c 'echo $$')\" 'my clone/target/launcher.lock'; ./near")
                .succeeded();
    }

    @Test
    void whatIsMissingGetsOneLine() {
        String few =
                "mkdir -p few; for t in readlink dirname sed head find; do cp $(command -v $t) few; done; PATH=$PWD/few ";

        assertThat(shell.run(few + "./near").err()).hasLineCount(1).contains("Maven is needed");
        assertThat(shell.run(few + "JAVA_HOME= ./near").err()).hasLineCount(1).contains("Java 17 or later is needed");
        assertThat(shell.run("JAVA_HOME=far ./near").err()).hasLineCount(1).contains("JAVA_HOME is far");
        Samples.write(temp.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_392\"\n");
        assertThat(shell.run("./near").err()).hasLineCount(1).contains("is Java 8");
    }
}
