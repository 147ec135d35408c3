package org.hotlap.driver.internal.estimation;

import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.DeadReckoning;
import org.hotlap.safety.Extrapolation;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;
import org.hotlap.vehicle.LinkHealth;
import org.jspecify.annotations.Nullable;

/** Finds the car's state: from the localizer, or by dead reckoning while that does not answer. */
public final class LocalizationStage {
    /** A localizer that has had no reading for longer, in seconds, can only guess. The host at least knows the commands. */
    private static final double LONGEST_SILENCE = 0.1;

    private final SlotContext context;
    private final Track track;
    private final SlotRunner<Readings, Localization> localizer;
    private final DeadReckoning deadReckoning;
    private @Nullable CarState inUse;
    private double fedAt;

    public LocalizationStage(SlotContext context, SlotSet slots) {
        this.context = context;
        track = context.setup().track();
        localizer = slots.add(new LocalizerContract(() -> inUse));
        deadReckoning = new DeadReckoning(context.setup().car(), track);
    }

    public void ask(TickData tick) {
        deadReckoning.follow(tick.carEstimate);
        boolean fed = tick.car == null;
        for (var reading : tick.readings.fresh()) {
            deadReckoning.accept(reading);
            fed = fed
                    || reading instanceof Chassis
                    || (!(reading instanceof LinkHealth) && localizer.sensors().contains(reading.sensor()));
        }
        fedAt = fed ? tick.time() : fedAt;
        if (tick.time() - fedAt < LONGEST_SILENCE) {
            localizer.ask(tick.readings);
        }
    }

    public void take(TickData tick) {
        var located = localizer.take();
        var before = inUse;
        tick.deadReckoning = located == null && before != null;
        if (located != null) {
            inUse = Extrapolation.advance(located.state().orElseThrow(), tick.time());
            deadReckoning.compare(inUse);
            tick.localizerStatus = located.status();
        } else if (before != null) {
            context.listen(Sensor.Kind.IMU);
            tick.localizerStatus = LocalizerStatus.NONE;
            inUse = deadReckoning.advance(before, tick.place, tick.chassis, tick.time());
        }
        tick.car = inUse;
        if (inUse != null) {
            var pose = inUse.pose();
            tick.place = before == null ? track.toRoad(pose) : track.toRoad(pose.x(), pose.y(), tick.place.s());
        }
    }
}
