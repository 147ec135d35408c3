package org.hotlap.can.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's end of a CAN link on a bus that a test plays the car on. */
final class Bench implements ReadingSink, CanTransport, CanBus {
    /** The signals that every season has, in a layout of this test's own. */
    static final String COMMON = """
            BO_ 1 steer: 3 X
             SG_ steering_motor_ang_cmd : 0|11@1- (0.5,0) [0|0] "" X
             SG_ steering_motor_cmd_counter : 16|8@1+ (1,0) [0|0] "" X
             SG_ gain : 12|4@1+ (1,0) [0|0] "" X
            BO_ 2 pedal: 4 X
             SG_ acc_pedal_cmd : 0|16@1- (0.01,0) [0|0] "" X
             SG_ acc_pedal_cmd_counter : 16|8@1+ (1,0) [0|0] "" X
             SG_ desired_gear : 24|8@1+ (1,0) [0|0] "" X
            BO_ 4 heartbeat: 3 X
             SG_ ct_state : 0|8@1+ (1,0) [0|0] "" X
             SG_ ct_state_rolling_counter : 8|8@1+ (1,0) [0|9] "" X
             SG_ track_cond_ack : 16|8@1+ (1,0) [0|0] "" X
            BO_ 5 acks: 2 X
             SG_ marelli_track_flag_ack : 0|8@1+ (1,0) [0|0] "" X
             SG_ marelli_sector_flag_ack : 8|8@1+ (1,0) [0|0] "" X
            BO_ 10 actuators: 8 X
             SG_ acc_pedal_fdbk : 0|8@1+ (1,0) [0|0] "" X
             SG_ brake_pressure_fdbk_front : 8|16@1+ (1,0) [0|0] "" X
             SG_ brake_pressure_fdbk_rear : 24|16@1+ (1,0) [0|0] "" X
             SG_ current_gear : 40|8@1+ (1,0) [0|0] "" X
             SG_ engine_speed_rpm : 48|16@1+ (1,0) [0|0] "" X
            BO_ 11 wheels: 5 X
             SG_ wheel_speed_FL : 0|8@1+ (1,0) [0|0] "" X
             SG_ wheel_speed_FR : 8|8@1+ (1,0) [0|0] "" X
             SG_ wheel_speed_RL : 16|8@1+ (1,0) [0|0] "" X
             SG_ wheel_speed_RR : 24|8@1+ (1,0) [0|0] "" X
             SG_ sys_state : 32|8@1+ (1,0) [0|0] "" X
            BO_ 12 flags: 4 X
             SG_ marelli_track_flag : 0|8@1+ (1,0) [0|0] "" X
             SG_ marelli_vehicle_flag : 8|8@1+ (1,0) [0|0] "" X
             SG_ marelli_sector_flag : 16|8@1+ (1,0) [0|0] "" X
             SG_ marelli_rc_base_sync_check : 24|1@1+ (1,0) [0|0] "" X
            """;

    /** One brake pressure, as in the earlier seasons. */
    static final String EARLY = COMMON + """
            BO_ 3 brake: 3 X
             SG_ brake_pressure_cmd : 0|13@1+ (1,0) [0|0] "" X
             SG_ brk_pressure_cmd_counter : 16|8@1+ (1,0) [0|0] "" X
            BO_ 13 angle: 2 X
             SG_ steering_motor_ang_avg_fdbk : 0|11@1- (0.5,0) [0|0] "" X
            """;

    /** A pressure for each axle, and a steering angle whose old name is left only in the placeholder. */
    static final String LATE = COMMON + """
            BO_ 3 brake: 6 X
             SG_ F_brake_pressure_cmd : 0|13@1+ (1,0) [0|0] "" X
             SG_ R_brake_pressure_cmd : 16|13@1+ (1,0) [0|0] "" X
             SG_ brk_pressure_cmd_counter : 40|8@1+ (1,0) [0|0] "" X
            BO_ 13 angle: 2 X
             SG_ average_steering_ang_fdbk : 0|11@1- (0.5,0) [0|0] "" X
            BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 X
             SG_ steering_motor_ang_avg_fdbk : 0|11@1- (0.5,0) [0|0] "" X
            """;

    private static final List<Sensor> SENSORS = Stream.of("chassis", "wheels", "race-control")
            .map(name -> new Sensor(name, Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.01))
            .toList();

    final List<CanFrame> sent = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>();
    final List<String> complaints = new ArrayList<>();
    final StackEnd stack;
    double time;
    private CanBus.Listener listener = (frame, at) -> {};

    Bench(Path folder, String dbc, String settings) {
        AtomicFile.write(folder.resolve("car.dbc"), dbc);
        var node = Node.parse("{use: can, dbc: car.dbc, " + settings + "}", "profile");
        stack = new CanLink()
                .configure(new LinkContext(node, folder, true, SENSORS, new Origin(0, 0, 0), bus -> this))
                .openStack(this);
    }

    /** The car sends a frame, given in hexadecimal. */
    void receive(int id, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        listener.received(CanFrame.of(id, false, bytes.length, bytes), time);
    }

    /** The frames that the stack has sent with an identifier, in hexadecimal. */
    List<String> sent(int id) {
        return sent.stream()
                .filter(frame -> frame.id() == id)
                .map(frame -> HexFormat.of().formatHex(frame.bytes(), 0, frame.length()))
                .toList();
    }

    @Override
    public String name() {
        return "bench";
    }

    @Override
    public Port configure(LinkContext context) {
        return (side, linkListener, hearer) -> {
            listener = hearer;
            return this;
        };
    }

    @Override
    public void send(CanFrame frame) {
        sent.add(frame);
    }

    @Override
    public void close() {}

    @Override
    public void accept(Reading reading) {
        readings.add(reading);
    }

    @Override
    public void systemState(int code) {}

    @Override
    public double now() {
        return time;
    }

    @Override
    public double time(String clock, long stampNanos) {
        return time;
    }

    @Override
    public void counter(String name, int value) {}

    @Override
    public void malformed(String source, String cause) {
        complaints.add(source + ": " + cause);
    }

    @Override
    public void unfit(String source, String cause) {
        complaints.add(source + ": " + cause);
    }

    @Override
    public void restarted(String source) {}

    @Override
    public void broken(String source, String cause) {
        complaints.add(source + ": " + cause);
    }
}
