package org.hotlap.localization.filter;

/**
 * How far a source of inertial readings can be trusted.
 *
 * @param force white noise, in m/s²/√Hz
 * @param rate white noise, in rad/s/√Hz
 * @param forceBias the deviation of the bias before it is learnt, in m/s²
 * @param rateBias the same, in rad/s
 * @param forceDrift how fast the bias wanders, in m/s²/√s
 * @param rateDrift the same, in rad/s/√s
 * @param measured whether the force comes from accelerometers, which a wrong attitude misreads
 */
record ProcessNoise(
        double force,
        double rate,
        double forceBias,
        double rateBias,
        double forceDrift,
        double rateDrift,
        boolean measured) {
    /** Of the single-track model. Its bias stands for all that the model leaves out, braking included. */
    static final ProcessNoise MODEL = new ProcessNoise(0.3, 0.003, 5, 0.02, 6, 0.03, false);

    /** Of a MEMS unit. */
    static ProcessNoise ofImu(double force, double rate) {
        return new ProcessNoise(force, rate, 0.15, 0.005, 0.003, 0.00005, true);
    }
}
