package org.hotlap.recorder.internal.exporting;

import java.util.Optional;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.dynamics.GripUse;
import org.hotlap.files.CsvRows;
import org.hotlap.recorder.answers.Outputs;
import org.hotlap.replay.RecordedTick;
import org.hotlap.track.laps.Odometer;

/** One car's ticks as rows of CSV. */
final class TickTable {
    static final String HEADER =
            "t_s,car,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,steer_rad,throttle,brake,gear,ax_mps2,ay_mps2,position_error_m"
                    + ",lap,s_m,d_m,planned_speed_mps,grip_used\n";

    private final Track track;
    private final CarModel model;
    private final Odometer odometer;
    private Optional<Plan> plan = Optional.empty();

    TickTable(Track track, Car car) {
        this.track = track;
        model = new CarModel(car);
        odometer = new Odometer(track);
    }

    /** Takes the next tick, which has a row if the localizer answered. */
    Optional<String> row(RecordedTick tick) {
        plan = tick.plan().isPresent() ? tick.plan() : plan;
        return tick.state().map(state -> row(tick, state));
    }

    private String row(RecordedTick tick, CarState state) {
        var command = tick.command();
        var place = odometer.advance(state.pose());
        var row = new CsvRows().number(tick.mark().time(), 4).text(tick.car());
        row.number(state.pose().x(), 4)
                .number(state.pose().y(), 4)
                .number(Angles.wrap(state.pose().yaw()), 6);
        row.number(state.vx(), 4).number(state.vy(), 4).number(state.yawRate(), 6);
        row.number(command.steer(), 6)
                .number(command.throttle(), 4)
                .number(command.brake(), 4)
                .number(command.gear());
        row.number(state.ax(), 4).number(state.ay(), 4).number(state.positionError(), 4);
        row.number(odometer.lap()).number(place.s(), 3).number(place.d(), 3);
        plan.ifPresentOrElse(latest -> row.number(Outputs.plannedSpeed(latest, state.time()), 4), () -> row.text(""));
        return row.number(GripUse.of(model, state, track, place.s()), 4).end().toString();
    }
}
