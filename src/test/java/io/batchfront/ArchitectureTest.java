package io.batchfront;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the packages to {@code docs/architecture.md}. */
class ArchitectureTest {
    /** A package may use only those in the rows below its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("embedded"),
            List.of("coordinator", "worker"),
            List.of("messaging"),
            List.of("protocol"),
            List.of("report"),
            List.of("api"),
            List.of("settings"),
            List.of("format"),
            List.of("discovery", "search"),
            List.of("simulation"),
            List.of("policy"),
            List.of("model"));

    private static final String[] CORE = patterns(Stream.of("discovery", "search", "simulation", "policy", "model"));
    private static final Set<String> INEXACT_MATH = Set.of(
            "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "atan", "atan2",
            "tanh", "random");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.batchfront");

    @Test
    void dependenciesPointDown() {
        List<String> notBelow = new ArrayList<>();
        for (List<String> row : ROWS) {
            notBelow.addAll(row);
            for (String name : row) {
                noClasses()
                        .that()
                        .resideInAnyPackage(patterns(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(patterns(notBelow.stream().filter(other -> !other.equals(name))))
                        .check(MAIN);
            }
        }
        classes().should().resideInAnyPackage(patterns(notBelow.stream())).check(MAIN);
    }

    @Test
    void theCoreIsPlainJava() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "io.batchfront..",
                                "java.lang..",
                                "java.util..",
                                "java.time..",
                                "java.math..",
                                "org.jspecify..")
                        .or(DescribedPredicate.describe("are arrays", JavaClass::isArray)))
                .check(MAIN);
    }

    @Test
    void theCoreHasNoClockAndNoGlobalState() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the clock or the environment is read",
                        call -> call.getTargetOwner().getPackageName().startsWith("java.")
                                && Set.of("now", "nanoTime", "currentTimeMillis", "getenv", "getProperty")
                                        .contains(call.getName())))
                .check(MAIN);
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(CORE)
                .and()
                .areStatic()
                .should()
                .notBeFinal()
                .check(MAIN);
    }

    @Test
    void theCoreComputesTheSameBitsOnEveryMachine() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "Math is used where StrictMath may differ",
                        access -> access.getTargetOwner().isEquivalentTo(Math.class)
                                && INEXACT_MATH.contains(access.getName())))
                .check(MAIN);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(MAIN.stream().map(JavaClass::getPackage).distinct())
                .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void noPackageHasManyMoreThanTwentyClasses() {
        assertThat(topLevel().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(22));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevel() {
        return MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static String[] patterns(Stream<String> names) {
        return names.map(name -> "io.batchfront." + name + "..").toArray(String[]::new);
    }
}
