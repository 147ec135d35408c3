package org.hotlap.race.internal;

import java.nio.file.Path;
import org.hotlap.api.BadInputException;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.CsvRows;
import org.hotlap.race.Race;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.RaceOutput;
import org.jspecify.annotations.Nullable;

/** Every car's true motion, as CSV. */
final class TraceWriter implements RaceOutput {
    static final double LEAST_RATE_HZ = 0.01;

    private static final String HEADER =
            "t_s,car,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,steer_rad,throttle,brake,gear\n";

    private final AtomicFile file;
    private final double ticksPerSample;
    private long samples;
    private @Nullable BadInputException failure;

    TraceWriter(Path path, double rate) {
        file = new AtomicFile(path);
        ticksPerSample = 1 / (rate * Tick.PERIOD);
        file.append(HEADER);
    }

    @Override
    public void watch(Race race, long tick) {
        if (failure != null || tick < Math.round((double) samples * ticksPerSample)) {
            return;
        }
        samples++;
        var rows = new CsvRows();
        for (int car = 0; car < race.profile().cars().size(); car++) {
            var truth = race.simulation().truth(car);
            var state = truth.state();
            var command = truth.command();
            rows.number(race.simulation().time(), 2)
                    .text(race.profile().cars().get(car).name());
            rows.number(state.pose().x(), 4)
                    .number(state.pose().y(), 4)
                    .number(Angles.wrap(state.pose().yaw()), 6);
            rows.number(state.vx(), 4).number(state.vy(), 4).number(state.yawRate(), 6);
            rows.number(command.steer(), 6).number(command.throttle(), 4).number(command.brake(), 4);
            rows.number(command.gear(), 0).end();
        }
        try {
            file.append(rows.toString());
        } catch (BadInputException e) {
            // The race goes on, and what the trace took of the disk is free for the other outputs.
            failure = e;
            file.close();
        }
    }

    @Override
    public void finish(RaceResult result) {
        if (failure != null) {
            throw failure;
        }
        if (result.interrupted()) {
            file.append("# interrupted\n");
        }
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
