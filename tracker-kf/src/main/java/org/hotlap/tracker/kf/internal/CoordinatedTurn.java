package org.hotlap.tracker.kf.internal;

import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrix6x6;
import org.ejml.dense.fixed.CommonOps_DDF6;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/**
 * How cars move: in a coordinated turn at the rate Ω that the road asks for, plus a surplus acceleration b that fades.
 * With J the quarter turn, v' = Ω J v + b and b' = Ω J b − b / τ + noise. Nothing divides by the speed, so parked and
 * spinning cars need no model of their own.
 */
final class CoordinatedTurn {
    /** τ, in seconds. */
    private static final double SURPLUS_LIFE = 1.5;
    /** The time in which a car that points across the road straightens up, in seconds. */
    private static final double STRAIGHTENING = 1.5;
    /** Below about this speed a car's direction of travel says nothing, in m/s. */
    static final double CRAWL = 5;
    /** The longest step over which the road's bend counts as constant, in seconds. */
    private static final double LONGEST_STEP = 0.1;
    /** The spectral densities of the jerk along and across the road, in m/s³/√Hz. */
    private static final Jerk STEADY = new Jerk(1.5, 2.5);

    private static final Jerk AGILE = new Jerk(25, 15);
    /** The deviations of a new car's velocity across the road, in m/s, and of its surplus, in m/s². */
    private static final double NEW_SIDEWAYS = 6;

    private static final double NEW_SURPLUS = 6;

    private record Jerk(double along, double across) {}

    private final Track track;
    private final Line line;

    CoordinatedTurn(Track track, Line line) {
        this.track = track;
        this.line = line;
    }

    /** A new car: most likely on its way along the road at our own speed, but anywhere from parked to flat out. */
    GaussianState first(Fix fix, double ownSpeed) {
        double heading = track.heading(fix.place().s());
        double speeds = Math.max(ownSpeed, line.speed(fix.place().s()) - ownSpeed) / 2;
        var at = fix.position();
        var covariance = new DMatrix6x6();
        GaussianState.add(covariance, GaussianState.POSITION, GaussianState.POSITION, 1, at.noise());
        GaussianState.add(
                covariance,
                GaussianState.VELOCITY,
                GaussianState.VELOCITY,
                1,
                Covariance.along(heading, speeds, NEW_SIDEWAYS));
        GaussianState.add(covariance, GaussianState.SURPLUS, GaussianState.SURPLUS, 1, Covariance.round(NEW_SURPLUS));
        var mean = new DMatrix6(at.x(), at.y(), ownSpeed * Math.cos(heading), ownSpeed * Math.sin(heading), 0, 0);
        return new GaussianState(mean, covariance);
    }

    /** The target at a later time. */
    Target advance(Target target, double time) {
        var moved = target;
        while (time > moved.time()) {
            moved = step(moved, Math.min(time, moved.time() + LONGEST_STEP));
        }
        return moved;
    }

    /** The road's direction at a place. */
    double heading(RoadPoint place) {
        return track.heading(place.s());
    }

    /** Ω for a car at a place: between the bends of the race line and of its own lane, and back towards their direction. */
    double turnRate(GaussianState car, RoadPoint place) {
        double s = place.s();
        double heading = track.heading(s);
        heading += Angles.between(heading, line.heading(s)) / 2;
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        double bend = track.curvature(s);
        double curvature = (bend / Math.max(0.5, 1 - bend * place.d()) + line.curvature(s)) / 2;
        double across = (car.vy() * cos - car.vx() * sin) / (car.speed() + CRAWL);
        return curvature * (car.vx() * cos + car.vy() * sin) - across / STRAIGHTENING;
    }

    private Target step(Target target, double time) {
        double dt = time - target.time();
        var now = target.belief();
        double turn = turnRate(now, target.place()) * dt;
        var transition = transition(turn, dt, stops(now, dt));
        double heading = line.heading(target.place().s());
        var modes = target.modes().mixed(dt);
        var steady =
                propagate(modes.steady(), transition, Covariance.along(heading, STEADY.along(), STEADY.across()), dt);
        var agile = propagate(modes.agile(), transition, Covariance.along(heading, AGILE.along(), AGILE.across()), dt);
        var place = track.toRoad(steady.x(), steady.y(), target.place().s() + now.speed() * dt);
        return target.moved(time, new Imm(steady, agile, modes.agileShare()), place, turn);
    }

    /** Whether the car brakes to rest within the step. Brakes do not then drive it backwards. */
    private static boolean stops(GaussianState car, double dt) {
        double slowing = -(car.surplusX() * car.vx() + car.surplusY() * car.vy());
        return slowing * dt > car.speed() * car.speed();
    }

    private static DMatrix6x6 transition(double turn, double dt, boolean stops) {
        double fade = Math.exp(-dt / SURPLUS_LIFE);
        double push = stops ? 0 : (1 + fade) / 2;
        double half = turn / 2;
        double cos = Math.cos(half);
        double sin = Math.sin(half);
        double fullCos = cos * cos - sin * sin;
        double fullSin = 2 * sin * cos;
        var f = new DMatrix6x6();
        rotation(f, GaussianState.POSITION, GaussianState.POSITION, 1, 1, 0);
        // The chord of an arc is shorter than the arc by sin(θ/2) / (θ/2), and points half-way through the turn.
        rotation(f, GaussianState.POSITION, GaussianState.VELOCITY, dt * (1 - half * half / 6), cos, sin);
        rotation(f, GaussianState.POSITION, GaussianState.SURPLUS, push * dt * dt / 2, cos, sin);
        rotation(f, GaussianState.VELOCITY, GaussianState.VELOCITY, 1, fullCos, fullSin);
        rotation(f, GaussianState.VELOCITY, GaussianState.SURPLUS, push * dt, fullCos, fullSin);
        rotation(f, GaussianState.SURPLUS, GaussianState.SURPLUS, stops ? 0 : fade, fullCos, fullSin);
        return f;
    }

    private static void rotation(DMatrix6x6 matrix, int row, int column, double scale, double cos, double sin) {
        matrix.set(row, column, scale * cos);
        matrix.set(row, column + 1, -scale * sin);
        matrix.set(row + 1, column, scale * sin);
        matrix.set(row + 1, column + 1, scale * cos);
    }

    /** x = F x and P = F P Fᵀ + Q, with the Q of white jerk. */
    private static GaussianState propagate(GaussianState belief, DMatrix6x6 transition, Covariance jerk, double dt) {
        var mean = new DMatrix6();
        CommonOps_DDF6.mult(transition, belief.mean(), mean);
        var half = new DMatrix6x6();
        CommonOps_DDF6.mult(transition, belief.covariance(), half);
        var covariance = new DMatrix6x6();
        CommonOps_DDF6.multTransB(half, transition, covariance);
        double[] reach = {dt * dt / 2, dt, 1};
        for (int i = 0; i < reach.length; i++) {
            for (int j = 0; j < reach.length; j++) {
                GaussianState.add(covariance, 2 * i, 2 * j, reach[i] * reach[j] * dt / (5 - i - j), jerk);
            }
        }
        return new GaussianState(mean, covariance);
    }
}
