package org.hotlap.pitwall.telemetry;

import static org.hotlap.pitwall.telemetry.TelemetryMessage.rounded;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.hotlap.sim.stewards.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The standings, and the load on the computer.
 *
 * @param cpuS the processor time used so far, which a display divides by the change in {@code wallS}
 */
record FieldTelemetry(List<Row> standings, double cpuS, double wallS, long heapMb) {
    /** Asking {@link ProcessHandle} instead would cost more than all the rest of a recording. */
    private static final OperatingSystemMXBean COMPUTER =
            (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

    /** One car, by its place on the grid. It has a penalty only if that costs time. */
    record Row(
            int car,
            String status,
            int laps,
            double behindM,
            @Nullable Double gapS,
            @Nullable Double lastS,
            @Nullable Double bestS,
            @Nullable Double penaltyS) {}

    static FieldTelemetry of(
            List<Standing> standings,
            ToIntFunction<String> grid,
            Map<String, Double> gaps,
            Function<Standing, String> status) {
        var rows = standings.stream()
                .map(car -> new Row(
                        grid.applyAsInt(car.name()),
                        status.apply(car),
                        car.laps().size(),
                        rounded(standings.get(0).distance() - car.distance(), 0),
                        gaps.get(car.name()),
                        car.laps().stream()
                                .reduce((earlier, later) -> later)
                                .map(lap -> rounded(lap, 3))
                                .orElse(null),
                        car.laps().stream()
                                .min(Double::compare)
                                .map(lap -> rounded(lap, 3))
                                .orElse(null),
                        car.penalty() > 0 ? car.penalty() : null))
                .toList();
        var runtime = Runtime.getRuntime();
        return new FieldTelemetry(
                rows,
                rounded(COMPUTER.getProcessCpuTime() / 1e9, 3),
                rounded(System.nanoTime() / 1e9, 3),
                (runtime.totalMemory() - runtime.freeMemory()) >> 20);
    }
}
