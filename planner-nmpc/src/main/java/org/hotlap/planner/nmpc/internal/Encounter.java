package org.hotlap.planner.nmpc.internal;

import org.hotlap.car.Maths;
import org.hotlap.driving.racing.Rival;
import org.hotlap.optimal.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * How a guess meets one opponent. The places that the car's centre must avoid form a rectangle with rounded corners,
 * and each node gets the tangent of it that faces the guess. Over successive solves the tangents slide round it.
 */
final class Encounter {
    /**
     * The rectangle's ends grow pointed, at the horizon by this many metres along for each across, so that pulling out
     * always pays.
     */
    private static final double POINT = 1.2;

    /** What each m/s of closing speed adds to that, to the gap at the ends and to the gap at the sides. */
    private static final double POINT_TIME = 0.1;

    private static final double END_TIME = 0.5;
    private static final double SIDE_TIME = 0.012;

    /** The gap in metres at which the car waits behind one at rest, so that it can still steer round it. */
    static final double TURNING_ROOM = 10;

    /** Closing speeds in m/s: what a slipstream gives, and what makes an opponent an obstacle. */
    private static final double SLIPSTREAM_CLOSING = 2;

    private static final double MUCH_SLOWER = 15;
    private static final double LEAST_STRETCH = 0.4;

    /** The time that it takes to answer an opponent's braking, in seconds. */
    private static final double REACTION = 0.25;

    /** A car that has to leave room starts to after this many seconds, and has done so after as many more. */
    private static final double YIELDING = 0.4;

    /** A plan that ends up ahead of an opponent leaves this many times the doubt about its progress. */
    private static final double DOUBT_AHEAD = 1.5;

    /** The side gap starts at this part of its value, and is whole after {@link #GAP_TIME} seconds. */
    private static final double FIRST_GAP = 0.6;

    private static final double GAP_TIME = 1;

    /** How long a car that is still behind is given room, in seconds. After that the passing is its business. */
    private static final double ROOM_TIME = 1.2;

    /** The least time in which the car can move aside of its own accord, in seconds. */
    private static final double PULLING_OUT = 1;

    /** The gap that the orders ask for, in metres, and the braking that the car can count on, in m/s². */
    record FollowingLimits(double orderedGap, double braking) {}

    final OpponentPath rival;

    // By node: the opponent's n, and the half-plane along·Δs + across·Δn ≥ clearance.
    final double[] n;
    final double[] along;
    final double[] across;
    final double[] clearance;

    /** The last node at which the opponent matters, or 0. */
    final int lastNode;

    private final PlanningModel model;
    private final Trajectory guess;
    private final double length;
    private final double width;
    private final double ownGap;
    private final double orderedGap;
    private final double braking;
    private Side side;

    /** The road that is left over beside the opponent at the node being worked on, in metres. */
    private double spare;

    /** With {@code insist}, the guess is taken to be on the preferred side wherever it could be. */
    Encounter(
            PlanningModel model,
            Trajectory guess,
            OpponentPath rival,
            Side preferred,
            boolean insist,
            FollowingLimits following) {
        this.model = model;
        this.guess = guess;
        this.rival = rival;
        braking = following.braking();
        // On the inside of a turn, a metre of road is more than a metre of the line.
        double stretch = Maths.clamp(1 - model.frame().curvature(rival.s(0)) * rival.n(0), LEAST_STRETCH, 1);
        length = (rival.halfLength() + model.car().body().length() / 2) / stretch;
        // In a tight turn the ends of two cars stand out from their paths, together by about κ l² / 4.
        double overhang = rival.isAtRest()
                ? 0
                : Math.abs(model.frame().curvature(rival.s(0)))
                        * Math.pow(model.car().body().length(), 2)
                        / 4;
        width = rival.halfWidth() + model.car().body().width() / 2 + overhang;
        ownGap = closing(0) < 2 * SLIPSTREAM_CLOSING
                        && rival.speed(guess.stages()) > rival.speed(0) - SLIPSTREAM_CLOSING
                        && rival.speed(0) > 2 * MUCH_SLOWER
                ? model.settings().draftingGap()
                : model.settings().followingGap();
        orderedGap = rival.isAtRest() ? 0 : Math.min(following.orderedGap(), -lead(0) - length);
        int nodes = guess.stages() + 1;
        n = new double[nodes];
        along = new double[nodes];
        across = new double[nodes];
        clearance = new double[nodes];
        lastNode = lastNode();
        side = preferred;
        walk(preferred, insist);
    }

    /** The side on which the guess first draws level, or else the preferred one. */
    Side side() {
        return side;
    }

    /** Whether the opponent is ahead, and the guess comes close enough for the side to matter. */
    boolean isOpen() {
        int end = guess.stages();
        return lead(0) < -length && lead(end) > -length - TURNING_ROOM - 2 * endGap(end);
    }

    /** Whether the guess runs into the opponent from behind, although braking would still avoid that. */
    boolean collidesAvoidably() {
        for (int k = 1; k <= lastNode && lead(0) < -length; k++) {
            if (Math.abs(closestLead(k)) < length && Math.abs(model.n(guess, k) - n[k]) < width) {
                return canStayBehind(k);
            }
        }
        return false;
    }

    /** Whether the guess has to stay behind at a node, with no way round. */
    boolean isHeldUp(int node) {
        return across[node] == 0;
    }

    /** How far the guess is ahead of the opponent. */
    double lead(int node) {
        return model.s(guess, node) - rival.s(node);
    }

    private int lastNode() {
        if (lead(0) < length) {
            return guess.stages();
        }
        if ((model.settings().defends() || isInSlowTurn(0) || isInSlowTurn(guess.stages() / 2))
                && rival.rival().mustKeepClear()) {
            return 0;
        }
        int node = 0;
        boolean inMyLane = Math.abs(model.n(guess, 0) - rival.n(0)) < width;
        while (!inMyLane && node < guess.stages() && model.horizon().time(node + 1) < ROOM_TIME) {
            node++;
        }
        return node;
    }

    /** Goes through the nodes in order. The side is fixed once the cars are level, and a shut way stays shut. */
    private void walk(Side preferred, boolean insist) {
        boolean levelNow = lead(0) > -length;
        boolean level = levelNow;
        boolean blocked = !levelNow && preferred == Side.BEHIND;
        double owedFrom = rival.rival().owesRoom() ? -2 * YIELDING : Double.POSITIVE_INFINITY;
        var at = Side.of(model.n(guess, 0) - rival.n(0));
        side = levelNow ? at : preferred;
        var only = preferred == Side.BEHIND ? null : onlyWayPast();
        for (int k = 1; k <= lastNode; k++) {
            double axis = rival.n(k) + rival.skew(k) * Maths.clamp(lead(k), -length, length);
            double aside = model.n(guess, k) - axis;
            double lead = closestLead(k);
            if (!level) {
                boolean pullsOut = insist && model.horizon().time(k) > PULLING_OUT;
                at = Math.abs(aside) > width && !pullsOut ? Side.of(aside) : preferred;
                at = only == null ? at : only;
                aside = pullsOut ? at.sign * (width + sideGap(k)) : aside;
            }
            double time = model.horizon().time(k);
            if (owedFrom > time
                    && !blocked
                    && at != Side.BEHIND
                    && rival.rival().willOweRoom(lead(k), time)) {
                owedFrom = time;
            }
            double yielded = Maths.clamp((time - owedFrom) / YIELDING - 1, 0, 1);
            n[k] = yielded > 0 ? axis + yielded * (rival.leavingRoom(k, at) - rival.n(k)) : axis;
            spare = Math.max(0, -squeeze(k, at, n[k]));
            aside += insist ? 0 : axis - n[k];
            boolean shut = yielded < 1 && isShut(k, at, n[k]) && canStayBehind(k);
            blocked |= shut && lead > -length && owedFrom >= 0;
            blocked |= !level && isInSlowTurn(k) && rival.rival().isRacing() && canStayBehind(k);
            if (blocked || (shut && lead <= -length && at.sign * aside < width)) {
                tangent(k, -1, 0);
                clearance[k] = Math.max(clearance[k], rival.isAtRest() ? Math.min(length + TURNING_ROOM, -lead(0)) : 0);
            } else {
                face(k, lead, at, aside);
                side = !level && lead > -length ? at : side;
                level |= lead > -length;
            }
        }
    }

    /** There a pass is finished if the cars are level, but none is begun, and a car that is behind is not made room for. */
    private boolean isInSlowTurn(int k) {
        return model.ceiling().at(model.s(guess, k)) < Rival.SLOW_TURN;
    }

    /** The side that has room where the guess meets a much slower opponent, if the other has none. */
    private @Nullable Side onlyWayPast() {
        int k = 1;
        while (k < guess.stages() && lead(k) < -length) {
            k++;
        }
        boolean left = !isShut(k, Side.LEFT, rival.n(k));
        boolean slower = rival.isAtRest() || closing(0) > MUCH_SLOWER;
        return slower && left == isShut(k, Side.RIGHT, rival.n(k)) ? (left ? Side.LEFT : Side.RIGHT) : null;
    }

    private boolean isShut(int k, Side at, double its) {
        return squeeze(k, at, its) > (1 - FIRST_GAP) * model.settings().sideGap();
    }

    /** The lead nearest to zero around a node, so that a long step cannot jump over the opponent. */
    private double closestLead(int k) {
        double before = lead(k - 1);
        double after = lead(Math.min(k + 1, guess.stages()));
        return before * lead(k) < 0 || after * lead(k) < 0 ? 0 : lead(k);
    }

    /** Whether braking from now on would keep the car behind the opponent at a node. */
    private boolean canStayBehind(int k) {
        double speed = model.speed(guess, 0);
        double time = Math.min(model.horizon().time(k), speed / braking);
        return model.s(guess, 0) + time * (speed - braking * time / 2) < rival.s(k) - length;
    }

    /** How much road is lacking for the car to be on one side of the opponent; negative if there is some to spare. */
    private double squeeze(int k, Side at, double its) {
        int sign = at == Side.LEFT ? 1 : -1;
        double room = Math.min(model.road(sign, rival.s(k)), model.corridor(sign, rival.s(k))) - sign * its;
        double needed = width
                + model.settings().sideGap()
                + model.car().body().width() / 2
                + model.settings().edgeMargin();
        return needed - room;
    }

    private void face(int k, double lead, Side at, double aside) {
        double endGap = endGap(k);
        double point = (POINT + POINT_TIME * closing(k))
                * model.horizon().time(k)
                / model.settings().horizon();
        double a = Math.max(0, Math.abs(lead) - length - doubt(k, lead)) / (endGap * endGap);
        double b = Math.max(0, at.sign * aside - width) / Math.pow(sideGap(k), 2);
        tangent(k, Math.copySign(a, lead), at.sign * (a == 0 ? 1 : Math.max(b, point * a)));
    }

    private void tangent(int k, double a, double b) {
        double norm = Math.sqrt(a * a + b * b);
        along[k] = a / norm;
        across[k] = b / norm;
        double rounded = Math.sqrt(Math.pow(along[k] * endGap(k), 2) + Math.pow(across[k] * sideGap(k), 2));
        clearance[k] = Math.abs(along[k]) * (length + doubt(k, a)) + Math.abs(across[k]) * (width + swing(k)) + rounded;
    }

    /** What the opponent's progress may be wrong by. It counts ahead of it, where the car cannot correct it by braking. */
    private double doubt(int k, double lead) {
        double time = model.horizon().time(k);
        return rival.isAtRest() || lead <= 0 ? 0 : DOUBT_AHEAD * rival.rival().doubtAt(time);
    }

    /** What the car's yaw against the opponent's path adds to its half width. */
    private double swing(int k) {
        double yaw = guess.states()[k][model.racing().car.heading.index()];
        return model.car().body().length() / 2 * Math.min(1, Math.abs(yaw - rival.skew(k)));
    }

    private double closing(int k) {
        return Math.max(0, model.speed(guess, k) - rival.speed(k));
    }

    private double sideGap(int k) {
        return (model.settings().sideGap() + Math.min(SIDE_TIME * closing(k), spare / 2)) * growth(k);
    }

    private double endGap(int k) {
        return (Math.max(ownGap, rival.orderedGap(orderedGap, k))
                                + END_TIME * Math.max(0, closing(k) - SLIPSTREAM_CLOSING))
                        * growth(k)
                + REACTION * Math.max(0, rival.speed(0) - rival.speed(k));
    }

    private double growth(int k) {
        return FIRST_GAP + (1 - FIRST_GAP) * Math.min(1, model.horizon().time(k) / GAP_TIME);
    }
}
