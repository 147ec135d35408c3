package org.hotlap.pitwall.telemetry;

import java.util.Map;
import org.hotlap.api.driving.Command;

/** The largest changes that the gate has made to the commands since they were last reported. */
final class GateChanges {
    private double steer;
    private double throttle;
    private double brake;

    void note(Command wanted, Command applied) {
        steer = larger(steer, applied.steer() - wanted.steer());
        throttle = larger(throttle, applied.throttle() - wanted.throttle());
        brake = larger(brake, applied.brake() - wanted.brake());
    }

    /** Adds them to some signals, and starts afresh. */
    void report(Map<String, Double> signals) {
        signals.put("gate_steer_deg", TelemetryMessage.rounded(Math.toDegrees(steer), 2));
        signals.put("gate_throttle_pct", Math.rint(100 * throttle));
        signals.put("gate_brake_pct", Math.rint(100 * brake));
        steer = 0;
        throttle = 0;
        brake = 0;
    }

    private static double larger(double known, double next) {
        return Math.abs(next) > Math.abs(known) ? next : known;
    }
}
