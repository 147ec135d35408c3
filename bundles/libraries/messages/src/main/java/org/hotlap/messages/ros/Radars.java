package org.hotlap.messages.ros;

import java.util.List;
import org.hotlap.messages.Ros;

/** The types of {@code radar_msgs}. */
@Ros.InPackage("radar_msgs")
public final class Radars {
    private Radars() {}

    @Ros.Needs({"header_stamp_.*", "tracks", "tracks_(position|velocity)_[xyz]"})
    public record RadarTracks(Std.Header header, List<RadarTrack> tracks) {}

    /** One object, in the radar's frame and relative to its motion. A covariance is xx, xy, xz, yy, yz and zz. */
    public record RadarTrack(
            Identifiers.UUID uuid,
            Geometry.Point position,
            Geometry.Vector3 velocity,
            Geometry.Vector3 acceleration,
            Geometry.Vector3 size,
            @Ros.Unsigned short classification,
            @Ros.Length(6) float[] positionCovariance,
            @Ros.Length(6) float[] velocityCovariance,
            @Ros.Length(6) float[] accelerationCovariance,
            @Ros.Length(6) float[] sizeCovariance) {}
}
