package io.batchfront.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.batchfront.model.SimulationModel;
import io.batchfront.policy.Policy;
import io.batchfront.protocol.Chunk;
import io.batchfront.simulation.Simulator;
import io.batchfront.worker.NativeWorker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * A native image runs static initializers when it is built. Every worker would then start with the same random numbers,
 * and with the clock, the CPUs and the environment of the build machine.
 */
class ImageHeapTest {
    private static final Pattern OF_THE_MOMENT = Pattern.compile(String.join(
            "|",
            "java\\..*Random.*",
            "java\\.lang\\.(Math\\.random|Runtime\\..*|Thread\\..*|System\\.(nanoTime|currentTimeMillis|getenv|getProperty))",
            "java\\.time\\..*\\.(now|system.*)",
            "java\\.util\\.UUID\\.randomUUID",
            "java\\.util\\.concurrent\\.(Executors|.*PoolExecutor|ForkJoinPool)\\..*"));

    static final class Offender {
        static final long STARTED = started();

        private static long started() {
            return System.nanoTime();
        }
    }

    @Test
    void theWorkersStaticFieldsDoNotDependOnTheBuild() {
        JavaClasses worker = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackagesOf(
                        NativeWorker.class, Chunk.class, Simulator.class, SimulationModel.class, Policy.class);
        assertThat(worker).isNotEmpty();
        assertThat(offences(worker)).isEmpty();
    }

    @Test
    void anOffenceIsFoundBehindACall() {
        assertThat(offences(new ClassFileImporter().importClasses(Offender.class)))
                .singleElement()
                .asString()
                .contains("nanoTime");
    }

    private static List<String> offences(JavaClasses classes) {
        Deque<JavaCodeUnit> open = new ArrayDeque<>();
        classes.stream()
                .map(JavaClass::getStaticInitializer)
                .flatMap(Optional::stream)
                .forEach(open::add);
        Set<JavaCodeUnit> seen = new HashSet<>(open);
        List<String> offences = new ArrayList<>();
        while (!open.isEmpty()) {
            for (JavaCodeUnitAccess<?> call : open.pop().getCallsFromSelf()) {
                String owner = call.getTargetOwner().getName();
                if (OF_THE_MOMENT.matcher(owner + "." + call.getName()).matches()) {
                    offences.add(call.getDescription());
                } else if (classes.contain(owner)) {
                    call.getTarget().resolveMember().filter(seen::add).ifPresent(open::add);
                }
            }
        }
        return offences;
    }
}
