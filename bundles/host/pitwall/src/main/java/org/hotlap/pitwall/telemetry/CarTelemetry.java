package org.hotlap.pitwall.telemetry;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.DriverStatus;
import org.hotlap.recorder.answers.Outputs;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Journal;
import org.hotlap.vehicle.Phantoms;
import org.jspecify.annotations.Nullable;

/** Keeps the latest of all that one car senses and decides. What it hands out is fixed at that moment. */
public final class CarTelemetry implements Journal, Display {
    /** Bounds on what strategies can make the telemetry carry. */
    private static final int MAX_NAMES = 16;

    private static final int MAX_NAME_LENGTH = 40;
    private static final String PLAN = "plan";
    private static final String PREDICTIONS = "predicted";
    private static final double MOVING_MPS = 2;

    private final MotionTelemetry.Frame frame;
    private final HealthTelemetry health;
    private final Map<String, Double> values = new ConcurrentHashMap<>();
    private final Map<String, List<List<Vector>>> drawn = new ConcurrentHashMap<>();
    private volatile boolean watched;
    private final GateChanges gate = new GateChanges();
    private final BestLapDelta bestLap;
    private double delta = Double.NaN;
    private @Nullable CarState state;
    private @Nullable Plan plan;
    private @Nullable Estimate estimate;
    private @Nullable Chassis chassis;
    private List<?> opponents = List.of();
    private List<?> predictions = List.of();
    private List<Opponent> ghosts = List.of();
    private Command command = new Command(0, 0, 0, 1);

    CarTelemetry(MotionTelemetry.Frame frame, List<Sensor> sensors) {
        this.frame = frame;
        health = new HealthTelemetry(sensors);
        bestLap = new BestLapDelta(frame.track().length());
    }

    @Override
    public void read(long tick, Readings readings) {
        for (var reading : readings.fresh()) {
            health.note(reading);
            if (reading instanceof Chassis latest) {
                chassis = latest;
            } else if (reading instanceof Phantoms unseen) {
                ghosts = unseen.cars();
            }
        }
    }

    @Override
    public void answered(long tick, Answer answer) {
        var output = Outputs.used(answer).orElse(null);
        if (output instanceof CarState located) {
            state = located;
        } else if (output instanceof Estimate estimated
                && estimated.car().frontGrip().deviation() > 0) {
            estimate = estimated;
        } else if (output instanceof Plan planned) {
            plan = planned;
        } else if (output instanceof List<?> tracked && answer.slot() == Slot.TRACKER) {
            opponents = tracked;
        } else if (output instanceof List<?> predicted && answer.slot() == Slot.PREDICTOR) {
            predictions = predicted;
        }
    }

    @Override
    public void sent(long tick, Command sent, int[] cues) {
        command = sent;
    }

    @Override
    public void paths(String layer, Supplier<List<List<Vector>>> paths) {
        // A layer is asked for once between two reports.
        if (watched && !drawn.containsKey(layer) && admits(drawn, layer)) {
            drawn.put(layer, paths.get().stream().map(List::copyOf).toList());
        }
    }

    @Override
    public void value(String name, double value) {
        if (admits(values, name)) {
            values.put(name, value);
        }
    }

    /** Holding a car that is at rest is no intervention. */
    void gated(Command wanted, Command applied) {
        if (state != null && state.speed() > MOVING_MPS) {
            gate.note(wanted, applied);
        }
    }

    void placed(double time, Standing standing) {
        delta = standing.finishTime().isPresent() ? Double.NaN : bestLap.note(time, standing.distance());
    }

    /** Its s, once it is known. */
    Optional<Double> s() {
        return Optional.ofNullable(state)
                .map(now -> frame.track().toRoad(now.pose()).s());
    }

    Optional<Supplier<Object>> motion() {
        var now = state;
        if (now == null) {
            return Optional.empty();
        }
        var shown = new HashMap<>(values);
        gate.report(shown);
        if (Double.isFinite(delta)) {
            shown.put("delta_s", TelemetryMessage.rounded(delta, 3));
        }
        var sample = new MotionTelemetry.Sample(now, command, chassis, plan, opponents, ghosts, estimate, shown);
        return Optional.of(() -> MotionTelemetry.of(sample, frame));
    }

    /** The plan, the predictions, and the layers that strategies have drawn since the last call. */
    Map<String, Supplier<Object>> layers() {
        watched = true;
        var layers = new LinkedHashMap<String, Supplier<Object>>();
        var driven = plan;
        if (driven != null) {
            layers.put(
                    PLAN,
                    () -> Polylines.thinned(List.of(driven.path().stream()
                            .map(p -> new Vector(p.x(), p.y(), 0))
                            .toList())));
        }
        var predicted = predictions;
        if (!predicted.isEmpty()) {
            layers.put(PREDICTIONS, () -> Polylines.thinned(predictedPaths(predicted)));
        }
        drawn.forEach((layer, paths) -> layers.putIfAbsent(layer, () -> Polylines.thinned(paths)));
        drawn.clear();
        return layers;
    }

    /** Absent under an estimator that learns nothing. */
    Optional<Supplier<Object>> learned() {
        return Optional.ofNullable(estimate).map(latest -> () -> EstimateTelemetry.of(latest));
    }

    Supplier<Object> health(DriverStatus status) {
        return health.report(status, state == null ? null : state.positionError());
    }

    private List<List<Vector>> predictedPaths(List<?> predicted) {
        return Outputs.listOf(Prediction.class, predicted).stream()
                .flatMap(prediction -> prediction.paths().stream())
                .map(path -> path.points().stream()
                        .map(point -> frame.track().toWorld(point.s(), point.d()))
                        .toList())
                .toList();
    }

    private static boolean admits(Map<String, ?> named, String name) {
        return name.length() <= MAX_NAME_LENGTH && (named.size() < MAX_NAMES || named.containsKey(name));
    }
}
