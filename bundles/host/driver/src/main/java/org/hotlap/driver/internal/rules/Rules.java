package org.hotlap.driver.internal.rules;

import java.util.List;
import org.hotlap.api.driving.Orders;
import org.hotlap.driver.internal.handover.Logbook;
import org.hotlap.driver.internal.hands.Hands;
import org.hotlap.driver.internal.senses.Senses;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Request;
import org.hotlap.files.Numerals;

/** Gives the planner its orders. Where two rules differ, the stricter holds. */
public final class Rules {
    private static final Concern OPERATOR_STOP = Concern.stop("the operator has stopped the car");

    private final Logbook logbook;
    private final Concerns concerns;
    private final SlotWatch slots;
    private double speedLimit;
    private boolean stopped;
    private Orders orders = Orders.RACE;

    public Rules(Logbook logbook, Senses senses, Hands hands, double speedLimit) {
        this.logbook = logbook;
        this.speedLimit = speedLimit;
        concerns = new Concerns(logbook);
        slots = new SlotWatch(senses, hands, concerns);
    }

    /** Carries out what the operator asks. */
    public DriverEvent obey(Request request) {
        if (request instanceof Request.LimitSpeed limit) {
            speedLimit = limit.speed();
            return logbook.report(DriverEvent.Kind.OPERATOR, "speed limit " + Numerals.show(speedLimit) + " m/s");
        }
        stopped = request instanceof Request.Stop;
        return logbook.report(DriverEvent.Kind.OPERATOR, stopped ? "stop" : "resume");
    }

    /** Looks at everything anew. */
    public Orders review() {
        if (stopped) {
            concerns.raise(OPERATOR_STOP, 0);
        }
        slots.review();
        orders = Orders.RACE.withSpeedLimit(concerns.settle() == Concern.Response.STOP ? 0 : speedLimit);
        return orders;
    }

    public Orders orders() {
        return orders;
    }

    public List<String> concerns() {
        return concerns.reasons();
    }
}
