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

    public final Topic<TickMark> tick;
    public final Topic<Command> command;
    public final Topic<CarState> state;
    public final Topic<Plan> plan;
    public final Topic<Opponents> opponents;
    public final Topic<Calibration> calibration;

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
        return frame + "/" + Topic.rosName(sensor.name());
    }

    /** A further topic of this car. */
    public <T> Topic<T> topic(String content, Class<T> record) {
        var type = MessageType.of(record);
        return new Topic<>(Topic.channel(path(content), type, Map.of(Topic.CAR, car, Topic.CONTENT, content)), type);
    }

    /** The topic for one sensor's readings of one type. A sensor's first type goes without a suffix. */
    public ReadingTopic readings(Sensor sensor, Class<?> type, boolean first) {
        String suffix = first ? "" : "_" + Topic.rosName(type.getSimpleName());
        return new ReadingTopic(
                path("sensors/" + Topic.rosName(sensor.name()) + suffix), car, frame(sensor), sensor, type);
    }

    private String path(String content) {
        return "/" + frame + "/" + content;
    }
}
