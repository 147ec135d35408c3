package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.Arrays;
import org.hotlap.api.car.Body;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.racing.Rival;

/** One opponent at the horizon's stations, and how it answers each candidate. */
final class OpponentForecast {
    private static final int N = Horizon.STATIONS;

    /** Standard deviations of position added to an opponent's outline, and the most metres that they may add. */
    private static final double SIGMAS = 2;

    private static final double MOST_UNCERTAINTY = 1;

    /** A car that has to leave room starts to after this many seconds, and has done so after as many more. */
    private static final double REACTION = 0.4;

    final Rival rival;

    /** The d of its centre where it passes each station, given the candidate that it last answered. */
    final double[] d = new double[N];

    /** From centre to centre, the distances at which the two outlines may touch, its uncertainty included. */
    final double touchAlong;

    final double touchAcross;

    /** Whether it counts as being in front, so that our car is the one to give way. */
    final boolean leads;

    private final SpeedHistory history;
    private final Horizon horizon;
    private final boolean mayAnswer;
    private boolean answered;
    private final double[] undisturbed = new double[N];
    private final double[][] leavingRoom = new double[2][];

    OpponentForecast(Rival rival, SpeedHistory history, boolean leads, Horizon horizon, Track track, Body body) {
        this.rival = rival;
        this.history = history;
        this.leads = leads;
        this.horizon = horizon;
        var opponent = rival.opponent();
        double heading = track.heading(rival.place(rival.ahead()));
        double course = rival.isAtRest() ? heading : Math.atan2(opponent.vy(), opponent.vx());
        double askew = Math.abs(Math.sin(opponent.yaw() - course));
        var spread = opponent.covariance().turned(-heading);
        touchAlong = body.length() + Math.min(MOST_UNCERTAINTY, SIGMAS * Math.sqrt(spread.xx()));
        touchAcross = body.width()
                + askew * (body.length() - body.width()) / 2
                + Math.min(MOST_UNCERTAINTY, SIGMAS * Math.sqrt(spread.yy()));
        mayAnswer = !rival.owesRoom();
        for (int i = 0; i < N; i++) {
            d[i] = mayAnswer
                    ? rival.offsetAt(horizon.ahead[i])
                    : rival.offsetLeavingRoom(horizon.ahead[i], rival.side());
        }
        System.arraycopy(d, 0, undisturbed, 0, N);
    }

    /** The time may be a little in the past, here and for the speed. */
    double aheadAt(double time) {
        return time >= 0 ? rival.aheadAt(time) : rival.ahead() + time * (rival.speed() + history.ago(-time)) / 2;
    }

    double speedAt(double time) {
        return time >= 0 ? rival.speedAt(time) : history.ago(-time);
    }

    /**
     * A car that is clear behind has to keep clear: it is expected to draw up no closer than a gap to our side, as far as the road lets it.
     */
    void keepClearOf(double ownD, double ownSpeed, double sideGap) {
        int side = rival.side();
        for (int i = 0; i < N; i++) {
            double ours = rival.carried(ownD, 0, horizon.ahead[i], ownSpeed);
            double clear = side * Math.max(side * d[i], side * ours + touchAcross + sideGap);
            d[i] = rival.keptOnRoad(clear, horizon.s[i]);
            undisturbed[i] = d[i];
        }
    }

    /** Whether it leaves room for the candidate that it last answered. */
    boolean leavesRoom() {
        return answered;
    }

    void forgetAnswer() {
        System.arraycopy(undisturbed, 0, d, 0, N);
    }

    /** Sets {@link #d} for a candidate. One that gets far enough alongside in time is left room from then on. */
    void answer(Candidate c) {
        if (!mayAnswer) {
            return;
        }
        forgetAnswer();
        int level = 0;
        while (level < N && !rival.willOweRoom(horizon.ahead[level] - aheadAt(c.time[level]), c.time[level])) {
            level++;
        }
        answered = level < N;
        if (level < N) {
            var room = leavingRoom(d[level] > c.d[level] ? 1 : -1);
            for (int i = level; i < N; i++) {
                d[i] += (room[i] - d[i]) * Maths.clamp((c.time[i] - c.time[level]) / REACTION - 1, 0, 1);
            }
        }
    }

    private double[] leavingRoom(int side) {
        int index = (side + 1) / 2;
        if (leavingRoom[index] == null) {
            leavingRoom[index] = new double[N];
            Arrays.setAll(leavingRoom[index], i -> rival.offsetLeavingRoom(horizon.ahead[i], side));
        }
        return leavingRoom[index];
    }
}
