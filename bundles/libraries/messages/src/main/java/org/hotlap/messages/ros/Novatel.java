package org.hotlap.messages.ros;

import static org.hotlap.messages.MessageDialect.AWSIM;
import static org.hotlap.messages.MessageDialect.DSPACE;
import static org.hotlap.messages.MessageDialect.NOVATEL;

import org.hotlap.messages.Ros;

/**
 * The types of {@code novatel_oem7_msgs}. Angles are in degrees, and directions run clockwise from north. A status that
 * is a message of one member there is a plain number here, which has the same bytes.
 */
@Ros.InPackage("novatel_oem7_msgs")
public final class Novatel {
    private Novatel() {}

    /** The idle time is a byte in the simulators, and a float in NovAtel's driver. */
    public record Oem7Header(
            String messageName,
            @Ros.Unsigned short messageId,
            @Ros.Unsigned byte messageType,
            @Ros.Unsigned int sequenceNumber,
            @Ros.Unsigned byte timeStatus,
            @Ros.Unsigned short gpsWeekNumber,
            @Ros.Unsigned int gpsWeekMilliseconds,
            @Ros.Only({AWSIM, DSPACE}) @Ros.Unsigned byte idle,
            @Ros.Only(NOVATEL) @Ros.Unsigned int receiverStatus,
            @Ros.Only(NOVATEL) float idleTime) {}

    /** The height is above sea level, which is the undulation above the ellipsoid. */
    @Ros.Needs({
        "header_stamp_.*",
        "nov_header_(gps_week_.*|time_status)",
        "sol_status|pos_type|lat|lon|hgt|undulation|lat_stdev|lon_stdev"
    })
    public record BESTPOS(
            Std.Header header,
            Oem7Header novHeader,
            @Ros.Unsigned int solStatus,
            @Ros.Unsigned int posType,
            double lat,
            double lon,
            double hgt,
            float undulation,
            @Ros.Unsigned int datumId,
            float latStdev,
            float lonStdev,
            float hgtStdev,
            @Ros.Length(4) byte[] stnId,
            float diffAge,
            float solAge,
            @Ros.Unsigned byte numSvs,
            @Ros.Unsigned byte numSolSvs,
            @Ros.Unsigned byte numSolL1Svs,
            @Ros.Unsigned byte numSolMultiSvs,
            @Ros.Unsigned byte reserved,
            @Ros.Unsigned byte extSolStat,
            @Ros.Unsigned byte galileoBeidouSigMask,
            @Ros.Unsigned byte gpsGlonassSigMask) {}

    /** The velocity is that of {@code latency} seconds before the header's time. */
    @Ros.Needs({
        "header_stamp_.*",
        "nov_header_(gps_week_.*|time_status)",
        "sol_status|vel_type|latency|hor_speed|trk_gnd|ver_speed"
    })
    public record BESTVEL(
            Std.Header header,
            Oem7Header novHeader,
            @Ros.Unsigned int solStatus,
            @Ros.Unsigned int velType,
            float latency,
            float diffAge,
            double horSpeed,
            double trkGnd,
            double verSpeed,
            float reserved) {}

    /** The direction from the first antenna to the second. */
    @Ros.Needs({"header_stamp_.*", "nov_header_(gps_week_.*|time_status)", "sol_status|pos_type|heading|heading_stdev"})
    public record HEADING2(
            Std.Header header,
            Oem7Header novHeader,
            @Ros.Unsigned int solStatus,
            @Ros.Unsigned int posType,
            float length,
            float heading,
            float pitch,
            float reserved,
            float headingStdev,
            float pitchStdev,
            @Ros.Length(4) byte[] roverStnId,
            @Ros.Length(4) byte[] masterStnId,
            @Ros.Unsigned byte numSvTracked,
            @Ros.Unsigned byte numSvInSol,
            @Ros.Unsigned byte numSvObs,
            @Ros.Unsigned byte numSvMulti,
            @Ros.Unsigned byte solSource,
            @Ros.Unsigned byte extSolStatus,
            @Ros.Unsigned byte galileoBeidouSigMask,
            @Ros.Unsigned byte gpsGlonassSigMask) {}

    /** In m/s² and rad/s. Only the simulators have this type. */
    @Ros.Needs({
        "header_stamp_.*",
        "nov_header_(gps_week_.*|time_status)",
        "linear_acceleration_.*",
        "angular_velocity_.*"
    })
    public record RAWIMU(
            Std.Header header,
            Oem7Header novHeader,
            @Ros.Unsigned int gnssWeek,
            double gnssSeconds,
            @Ros.Unsigned int status,
            Geometry.Vector3 linearAcceleration,
            Geometry.Vector3 angularVelocity) {}

    /** The receiver's own fusion. The height is above the ellipsoid. */
    @Ros.Needs({"header_stamp_.*", "nov_header_(gps_week_.*|time_status)"})
    public record INSPVA(
            Std.Header header,
            Oem7Header novHeader,
            double latitude,
            double longitude,
            double height,
            double northVelocity,
            double eastVelocity,
            double upVelocity,
            double roll,
            double pitch,
            double azimuth,
            @Ros.Unsigned int status) {}
}
