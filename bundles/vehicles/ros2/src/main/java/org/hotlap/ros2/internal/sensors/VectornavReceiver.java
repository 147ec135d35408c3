package org.hotlap.ros2.internal.sensors;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Vectornav;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.track.survey.TangentPlane;

/** One antenna of a VectorNav unit, whose GpsGroup is a whole fix. */
record VectornavReceiver(Sensor sensor, TangentPlane plane, TopicConfig<Vectornav.GpsGroup> config)
        implements SensorChannel {
    /** The codes of VectorNav's SDK. Any other is no fix in three dimensions. */
    private static final Map<Gnss.Solution, Byte> FIX_CODES = Map.of(
            Gnss.Solution.SINGLE,
            (byte) 3,
            Gnss.Solution.DIFFERENTIAL,
            (byte) 4,
            Gnss.Solution.RTK_FLOAT,
            (byte) 7,
            Gnss.Solution.RTK_FIXED,
            (byte) 8);

    private static final short ALL_FIELDS = 0x3FFF;
    /** FIX, POSLLA, VELNED and POSU. The driver's stock setting has only the first and the last. */
    private static final int NEEDED_FIELDS = 0x10 | 0x20 | 0x80 | 0x200;

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        return List.of(config.handledBy(message -> {
            if (!VectornavCommon.has(message.groupFields(), NEEDED_FIELDS)) {
                throw new MalformedMessageException(
                        "the unit leaves out the fix, its position, its velocity or its deviation. Set the driver's BO1.gpsField to 0x2B6");
            }
            var solution = FIX_CODES.entrySet().stream()
                    .filter(code -> code.getValue() == message.fix())
                    .map(Map.Entry::getKey)
                    .findFirst();
            double time = delivery.time(
                    message.header(),
                    solution.isPresent() && message.week() != 0
                            ? OptionalLong.of(GpsTime.unixNanos(message.week(), message.tow()))
                            : OptionalLong.empty());
            delivery.accept(
                    solution.map(solved -> fix(message, solved, time)).orElseGet(() -> Solutions.noFix(sensor, time)));
        }));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(new SensorPublisher<>(config, (reading, header) -> message((Gnss) reading, header)));
    }

    private Gnss fix(Vectornav.GpsGroup message, Gnss.Solution solution, double time) {
        var point = plane.toWorld(new TangentPlane.Place(
                message.poslla().x(), message.poslla().y(), message.poslla().z()));
        var ned = message.velned();
        double error = Math.max(message.posu().x(), message.posu().y());
        RangeChecks.finite(
                "its position or velocity", point.x(), point.y(), point.z(), ned.x(), ned.y(), ned.z(), error);
        return new Gnss(sensor, time, point, new Vector(ned.y(), ned.x(), -ned.z()), solution, error);
    }

    private Vectornav.GpsGroup message(Gnss fix, Std.Header header) {
        var place = plane.toPlace(fix.position());
        var velocity = fix.velocity();
        double error = fix.positionError();
        long time = GpsTime.of(header);
        byte none = 0;
        return new Vectornav.GpsGroup(
                header,
                ALL_FIELDS,
                new Vectornav.TimeUTC(none, none, none, none, none, none, none),
                time % GpsTime.WEEK_NANOS,
                (short) (time / GpsTime.WEEK_NANOS),
                none,
                FIX_CODES.getOrDefault(fix.solution(), none),
                new Geometry.Point(place.latitude(), place.longitude(), place.height()),
                new Geometry.Point(0, 0, 0),
                new Geometry.Vector3(velocity.y(), velocity.x(), -velocity.z()),
                VectornavCommon.ZERO,
                new Geometry.Vector3(error, error, error),
                0,
                0,
                none,
                none,
                new Vectornav.DOP(0, 0, 0, 0, 0, 0, 0));
    }
}
