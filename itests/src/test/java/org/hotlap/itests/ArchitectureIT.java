package org.hotlap.itests;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.vehicle.Vehicle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. A module's group follows from where its folder is. */
class ArchitectureIT {
    private enum Group {
        API,
        LIBRARY,
        STRATEGY,
        VEHICLE,
        HOST,
        RUNTIME
    }

    private static final Map<Group, Set<Group>> MAY_USE = Map.of(
            Group.API, Set.of(),
            Group.LIBRARY, Set.of(Group.API, Group.LIBRARY),
            Group.STRATEGY, Set.of(Group.API, Group.LIBRARY),
            Group.VEHICLE, Set.of(Group.API, Group.LIBRARY),
            Group.HOST, Set.of(Group.API, Group.LIBRARY, Group.VEHICLE, Group.HOST),
            Group.RUNTIME, Set.of());

    private static final Map<String, Group> GROUPS = groups();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> location.contains("/org/hotlap/"))
            .importUrls(GROUPS.keySet().stream().map(ArchitectureIT::url).toList());

    @Test
    void eachGroupUsesOnlyWhatItMay() {
        assertThat(CLASSES.stream().map(c -> GROUPS.get(module(c)))).contains(Group.values());
        var breaches = CLASSES.stream()
                .flatMap(c -> c.getDirectDependenciesFromSelf().stream())
                .filter(d -> CLASSES.contain(d.getTargetClass().getName()))
                .filter(d -> !module(d.getOriginClass()).equals(module(d.getTargetClass())))
                .filter(d -> d.getTargetClass().getPackageName().contains(".internal")
                        || !MAY_USE.get(GROUPS.get(module(d.getOriginClass())))
                                .contains(GROUPS.get(module(d.getTargetClass()))));
        assertThat(breaches).isEmpty();
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.hotlap.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.hotlap.api..", "java..", "org.jspecify..", "org.osgi.annotation..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.hotlap.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(p -> p.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
    }

    @Test
    void noStrategyOrLibraryOfOneReadsAClockStartsAThreadOrDrawsUnseededNumbers() {
        var forbidden =
                "java\\.lang\\.System\\.(nanoTime|currentTimeMillis).*|java\\.time\\..*\\.now.*|java\\.lang\\.Thread\\..*"
                        + "|java\\.util\\.concurrent\\.(Executors|ForkJoinPool|ThreadLocalRandom).*|.*\\.parallel(Stream)?\\(\\)"
                        + "|java\\.lang\\.Math\\.random.*|java\\.util\\.(Splittable)?Random\\.<init>\\(\\)";
        var calls = reachedFrom(c -> GROUPS.get(module(c)) == Group.STRATEGY).stream()
                .flatMap(c -> c.getCodeUnitCallsFromSelf().stream())
                .map(call -> call.getTarget().getFullName());
        assertThat(calls).isNotEmpty().noneMatch(target -> target.matches(forbidden));
    }

    @Test
    void strategiesAndInternalPackagesAreNotExportedAndNobodyHasAnActivator() throws IOException {
        for (var module : GROUPS.entrySet()) {
            try (var jar = new JarFile(jar(module.getKey()).toFile())) {
                var manifest = jar.getManifest().getMainAttributes();
                String exports = Objects.requireNonNullElse(manifest.getValue("Export-Package"), "");
                assertThat(exports).as(module.getKey()).doesNotContainPattern("org\\.hotlap[\\w.]*\\.internal");
                assertThat(module.getValue() == Group.STRATEGY ? exports : "")
                        .as(module.getKey())
                        .isEmpty();
                assertThat(manifest.getValue("Bundle-Activator"))
                        .as(module.getKey())
                        .isNull();
            }
        }
    }

    @Test
    void nothingFollowsTheGate() {
        var makers = CLASSES.stream()
                .filter(c -> c.getCodeUnitCallsFromSelf().stream()
                        .anyMatch(call -> call.getTargetOwner().isEquivalentTo(Command.class)
                                && Set.of("<init>", "withEngineOff").contains(call.getName())))
                .filter(c -> Set.of("driver", "slots", "drive", "race", "wired", "vehicle")
                        .contains(module(c)))
                .map(JavaClass::getSimpleName);
        var beforeTheGate = List.of("TickData", "TakeoverBlend", "ManualControl");
        var copyOrHoldOne = List.of("Heartbeat", "WatchedCar");
        var playTheCar = List.of("SimulatedUnit", "CommandListener", "CarEmulator", "PeerVehicle");
        assertThat(makers)
                .filteredOn(name ->
                        Stream.of(beforeTheGate, copyOrHoldOne, playTheCar).noneMatch(known -> known.contains(name)))
                .containsExactly("Calibration");

        var writers = Stream.of("sent", "gated")
                .flatMap(name -> CLASSES.get(TickData.class).getField(name).getAccessesToSelf().stream())
                .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                .map(access -> access.getOriginOwner().getSimpleName());
        assertThat(writers).containsOnly("GateStage");

        var senders = CLASSES.stream()
                .flatMap(c -> c.getMethodCallsFromSelf().stream())
                .filter(call ->
                        call.getName().equals("send") && call.getTargetOwner().isAssignableTo(Vehicle.class))
                .map(call -> call.getOriginOwner())
                .filter(caller -> !caller.isAssignableTo(Vehicle.class))
                .map(JavaClass::getSimpleName);
        // The gym's car is only ever simulated, and its user may turn the gate off.
        assertThat(senders).filteredOn(name -> !playTheCar.contains(name)).containsOnly("Driver", "AgentCar");
    }

    @Test
    void safetyUsesOnlyTheApiAndTheCar() {
        assertThat(CLASSES.stream()
                        .filter(c -> module(c).equals("safety"))
                        .flatMap(ArchitectureIT::used)
                        .map(ArchitectureIT::module))
                .containsOnly("safety", "api", "car");
    }

    /** What two planners may share is geometry, tables and models. Controllers also share the released building blocks. */
    @ParameterizedTest
    @CsvSource({
        "planner-candidates, planner-lanes, driving.lanes",
        "planner-nmpc, planner-candidates, driving.lanes driving.racing",
        "control-lqr, control-purepursuit, driving"
    })
    void aStrategySharesNoDecisionCodeWithItsDefaultFallback(String strategy, String fallback, String packages) {
        var shared = reachedFrom(c -> module(c).equals(strategy));
        shared.retainAll(reachedFrom(c -> module(c).equals(fallback)));

        assertThat(shared)
                .isNotEmpty()
                .allMatch(c -> Set.of("api", "car", "files", "track").contains(module(c))
                        || Stream.of(packages.split(" "))
                                .anyMatch(name -> c.getPackageName().equals("org.hotlap." + name)));
    }

    /** Some classes, and all of Hotlap's that they use, however indirectly. */
    private static Set<JavaClass> reachedFrom(Predicate<JavaClass> start) {
        var reached = new HashSet<JavaClass>();
        var open = new ArrayDeque<>(CLASSES.stream().filter(start).toList());
        while (!open.isEmpty()) {
            var next = open.remove();
            if (reached.add(next)) {
                used(next).forEach(open::add);
            }
        }
        return reached;
    }

    private static Stream<JavaClass> used(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass())
                .filter(target -> CLASSES.contain(target.getName()));
    }

    private static Map<String, Group> groups() {
        var groups = new TreeMap<String, Group>();
        Map.of(
                        "",
                        Group.STRATEGY,
                        "bundles/strategies",
                        Group.STRATEGY,
                        "bundles/libraries",
                        Group.LIBRARY,
                        "bundles/vehicles",
                        Group.VEHICLE,
                        "bundles/host",
                        Group.HOST)
                .forEach((folder, group) -> Stream.of(
                                Hotlap.CHECKOUT.resolve(folder).toFile().listFiles())
                        .filter(module -> Files.exists(module.toPath().resolve("pom.xml")))
                        .forEach(module -> groups.put(module.getName(), group)));
        groups.putAll(Map.of("api", Group.API, "runtime", Group.RUNTIME));
        groups.remove("itests");
        return groups;
    }

    private static Path jar(String module) {
        return Hotlap.HOME.resolve(module.equals("runtime") ? "lib" : "bundles").resolve(module + ".jar");
    }

    private static java.net.URL url(String module) {
        try {
            return java.net.URI.create("jar:" + jar(module).toUri() + "!/").toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String module(JavaClass type) {
        return type.getSource().orElseThrow().getUri().toString().replaceAll(".*/([^/]+)\\.jar!.*", "$1");
    }
}
