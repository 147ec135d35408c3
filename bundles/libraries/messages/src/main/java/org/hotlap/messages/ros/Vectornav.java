package org.hotlap.messages.ros;

import org.hotlap.messages.Ros;

/** The types of {@code vectornav_msgs} that are read. The unit's axes are forward, right and down. Times are in nanoseconds. */
@Ros.InPackage("vectornav_msgs")
public final class Vectornav {
    private Vectornav() {}

    /** Only the fields whose bits are in {@code groupFields} are filled in. {@code timegps} counts from 1980. */
    @Ros.Needs({"header_stamp_.*", "(accel|angularrate)_[xyz]"})
    public record CommonGroup(
            Std.Header header,
            @Ros.Unsigned short groupFields,
            @Ros.Unsigned long timestartup,
            @Ros.Unsigned long timegps,
            @Ros.Unsigned long timesyncin,
            Geometry.Vector3 yawpitchroll,
            Geometry.Quaternion quaternion,
            Geometry.Vector3 angularrate,
            Geometry.Point position,
            Geometry.Vector3 velocity,
            Geometry.Vector3 accel,
            Geometry.Vector3 imuAccel,
            Geometry.Vector3 imuRate,
            Geometry.Vector3 magpresMag,
            float magpresTemp,
            float magpresPres,
            float deltathetaDtime,
            Geometry.Vector3 deltathetaDtheta,
            Geometry.Vector3 deltathetaDvel,
            InsStatus insstatus,
            @Ros.Unsigned int syncincnt,
            @Ros.Unsigned short timegpspps) {}

    public record InsStatus(
            @Ros.Unsigned byte mode,
            boolean gpsFix,
            boolean timeError,
            boolean imuError,
            boolean magPresError,
            boolean gpsError,
            boolean gpsHeadingIns,
            boolean gpsCompass) {}

    /** One antenna's fix: latitude, longitude and height above the ellipsoid; velocity and deviations north, east and down. */
    @Ros.Needs({"header_stamp_.*", "fix", "(poslla|velned|posu)_[xyz]"})
    public record GpsGroup(
            Std.Header header,
            @Ros.Unsigned short groupFields,
            TimeUTC utc,
            @Ros.Unsigned long tow,
            @Ros.Unsigned short week,
            @Ros.Unsigned byte numsats,
            @Ros.Unsigned byte fix,
            Geometry.Point poslla,
            Geometry.Point posecef,
            Geometry.Vector3 velned,
            Geometry.Vector3 velecef,
            Geometry.Vector3 posu,
            float velu,
            @Ros.Unsigned int timeu,
            @Ros.Unsigned byte timeinfoStatus,
            byte timeinfoLeapseconds,
            DOP dop) {}

    public record TimeUTC(
            @Ros.Unsigned byte year,
            @Ros.Unsigned byte month,
            @Ros.Unsigned byte day,
            @Ros.Unsigned byte hour,
            @Ros.Unsigned byte min,
            @Ros.Unsigned byte sec,
            @Ros.Unsigned short ms) {}

    public record DOP(float g, float p, float t, float v, float h, float n, float e) {}
}
