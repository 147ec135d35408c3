package org.hotlap.planner.nmpc.internal;

/**
 * The times of the stages. The first lasts as long as the actuators' dead time. The others grow steadily, because only
 * the start of a plan is driven before the next one replaces it.
 */
final class StageTimes {
    private static final double FIRST_FREE_STAGE = 0.06;
    private static final double SHORTEST_STAGE = 0.02;

    private final double seconds;
    private final double[] times;

    StageTimes(double seconds, int stages, double deadTime) {
        this.seconds = seconds;
        times = new double[stages + 1];
        setDeadTime(deadTime);
    }

    void setDeadTime(double deadTime) {
        int stages = stages();
        times[1] = Math.max(deadTime, SHORTEST_STAGE);
        double mean = (seconds - times[1]) / (stages - 1);
        double first = Math.min(FIRST_FREE_STAGE, mean);
        for (int k = 1; k < stages; k++) {
            times[k + 1] = times[k] + first + 2 * (mean - first) * (k - 1) / (stages - 2);
        }
    }

    int stages() {
        return times.length - 1;
    }

    /** When a stage starts; the one past the last gives the end. */
    double time(int stage) {
        return times[stage];
    }

    double duration(int stage) {
        return times[stage + 1] - times[stage];
    }

    /** Moves states on in time, in place. Past the end the last state is held, but for the distance, which runs on. */
    void shift(double[][] states, double age, int distance) {
        int last = stages();
        double beyond = states[last][distance]
                + age * (states[last][distance] - states[last - 1][distance]) / duration(last - 1);
        double end = states[last][distance];
        for (int k = 0, from = 0; k <= last; k++) {
            double time = times[k] + age;
            while (from < last - 1 && times[from + 1] <= time) {
                from++;
            }
            double part = Math.min(1, (time - times[from]) / duration(from));
            for (int i = 0; i < states[k].length; i++) {
                states[k][i] = states[from][i] + part * (states[from + 1][i] - states[from][i]);
            }
            if (time > times[last]) {
                states[k][distance] = end + (beyond - end) * (time - times[last]) / age;
            }
        }
    }
}
