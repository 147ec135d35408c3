package org.hotlap.itests.sensing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.sim.world.GroundTruth;

/** Holds trackers' opponents against the truth, by the CLEAR MOT rules. Cars that are hidden count like any other. */
final class TrackingScore {
    /** Cars within this distance are scored, in metres. */
    private static final double RANGE = 100;
    /** An opponent this near to a car stands for it, in metres. */
    private static final double MATCH = 2;
    /** 95% of a plane Gaussian lies within this square of the Mahalanobis distance. */
    private static final double ELLIPSE = 5.991;

    private record Key(int viewer, int number) {}

    final Spread position = new Spread();
    final Spread velocity = new Spread();
    final Spread yawRate = new Spread();
    final Spread acceleration = new Spread();
    private final Map<Key, Integer> numberOfCar = new HashMap<>();
    private final Map<Key, Integer> carOfNumber = new HashMap<>();
    private int misses;
    private int falseCars;
    private int switches;
    private int exchanges;
    private int insideEllipse;
    private double normalisedSquares;

    /** Forgets the numbers, before another race. */
    void restart() {
        numberOfCar.clear();
        carOfNumber.clear();
    }

    void add(int viewer, List<Opponent> opponents, List<GroundTruth> cars) {
        var own = cars.get(viewer).state().pose();
        var unmatched = new ArrayList<>(opponents);
        for (int car = 0; car < cars.size(); car++) {
            var truth = cars.get(car).state();
            var pose = truth.pose();
            if (car == viewer) {
                continue;
            }
            var match = unmatched.stream()
                    .filter(opponent -> distance(opponent, pose) < MATCH)
                    .min(Comparator.comparingDouble(opponent -> distance(opponent, pose)));
            match.ifPresent(unmatched::remove);
            if (Math.hypot(pose.x() - own.x(), pose.y() - own.y()) > RANGE) {
                numberOfCar.remove(new Key(viewer, car));
            } else if (match.isEmpty()) {
                misses++;
            } else {
                identify(viewer, car, match.get().id());
                measure(match.get(), truth);
            }
        }
        falseCars += (int) unmatched.stream()
                .filter(opponent -> distance(opponent, own) <= RANGE)
                .count();
    }

    double mota() {
        return 1 - (double) (misses + falseCars + switches) / (position.count() + misses);
    }

    /** How often a number passed from one car to another. */
    int exchanges() {
        return exchanges;
    }

    /** The mean square of the error in units of the claimed covariance, for each dimension: 1 if the claim is right. */
    double consistency() {
        return normalisedSquares / 2 / position.count();
    }

    static String header() {
        return "| Case | MOTA | Missed | False | New numbers | Exchanges | Position, m | NEES | In 95% ellipse | Velocity, m/s | Yaw rate, rad/s | Acceleration, m/s² |";
    }

    String row(String name) {
        double cars = position.count() + misses;
        return String.format(
                Locale.ROOT,
                "| %s | %.3f | %.1f%% | %.1f%% | %d | %d | %.3f | %.2f | %.1f%% | %.2f | %.3f | %.1f |",
                name,
                mota(),
                100 * misses / cars,
                100 * falseCars / cars,
                switches,
                exchanges,
                position.rms(),
                consistency(),
                100.0 * insideEllipse / position.count(),
                velocity.rms(),
                yawRate.rms(),
                acceleration.rms());
    }

    private void identify(int viewer, int car, int number) {
        Integer numberBefore = numberOfCar.put(new Key(viewer, car), number);
        Integer carBefore = carOfNumber.put(new Key(viewer, number), car);
        switches += numberBefore != null && numberBefore != number ? 1 : 0;
        exchanges += carBefore != null && carBefore != car ? 1 : 0;
    }

    private void measure(Opponent opponent, CarState truth) {
        double dx = opponent.x() - truth.pose().x();
        double dy = opponent.y() - truth.pose().y();
        var claim = opponent.covariance();
        double square = (claim.yy() * dx * dx - 2 * claim.xy() * dx * dy + claim.xx() * dy * dy)
                / (claim.xx() * claim.yy() - claim.xy() * claim.xy());
        normalisedSquares += square;
        insideEllipse += square < ELLIPSE ? 1 : 0;
        position.add(Math.hypot(dx, dy));
        double course = truth.course();
        velocity.add(Math.hypot(
                opponent.vx() - truth.speed() * Math.cos(course), opponent.vy() - truth.speed() * Math.sin(course)));
        yawRate.add(opponent.yawRate() - truth.yawRate());
        acceleration.add(opponent.acceleration()
                - (truth.ax() * truth.vx() + truth.ay() * truth.vy()) / Math.max(truth.speed(), 1));
    }

    private static double distance(Opponent opponent, Pose pose) {
        return Math.hypot(opponent.x() - pose.x(), opponent.y() - pose.y());
    }
}
