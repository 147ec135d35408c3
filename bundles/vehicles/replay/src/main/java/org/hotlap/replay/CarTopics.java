package org.hotlap.replay;

import java.util.Map;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MessageType;

/** The topics of one car, all below its name. */
public final class CarTopics {
    static final String TICK = "tick";
    static final String COMMAND = "command";
    static final String STATE = "state";
    static final String PLAN = "plan";
    static final String OPPONENTS = "opponents";
    static final String SENSORS = "calibration";

    public final RecordedTopic<TickMark> tick;
    public final RecordedTopic<Command> command;
    public final RecordedTopic<CarState> state;
    public final RecordedTopic<Plan> plan;
    public final RecordedTopic<Opponents> opponents;
    public final RecordedTopic<Calibration> calibration;

    private final String car;
    private final String frame;

    /** For a car whose topics and ROS frame are named {@code frame}. */
    public CarTopics(String car, String frame) {
        this.car = car;
        this.frame = frame;
        tick = topic(TICK, TickMark.class);
        command = topic(COMMAND, Command.class);
        state = topic(STATE, CarState.class);
        plan = topic(PLAN, Plan.class);
        opponents = topic(OPPONENTS, Opponents.class);
        calibration = topic(SENSORS, Calibration.class);
    }

    /** The car's ROS frame. */
    public String frame() {
        return frame;
    }

    /** A sensor's ROS frame. */
    public String frame(Sensor sensor) {
        return frame + "/" + RecordedTopic.rosName(sensor.name());
    }

    /** A further topic of this car. */
    public <T> RecordedTopic<T> topic(String content, Class<T> record) {
        var type = MessageType.of(record);
        return new RecordedTopic<>(
                RecordedTopic.channel(
                        path(content), type, Map.of(RecordedTopic.CAR, car, RecordedTopic.CONTENT, content)),
                type);
    }

    /** The topic for one sensor's readings of one type. A sensor's first type goes without a suffix. */
    public ReadingTopic readings(Sensor sensor, Class<?> type, boolean first) {
        String suffix = first ? "" : "_" + RecordedTopic.rosName(type.getSimpleName());
        return new ReadingTopic(
                path("sensors/" + RecordedTopic.rosName(sensor.name()) + suffix), car, frame(sensor), sensor, type);
    }

    private String path(String content) {
        return "/" + frame + "/" + content;
    }
}
