package org.hotlap.driver.internal.calibration;

import static org.hotlap.driver.internal.calibration.CalibrationError.degrees;
import static org.hotlap.driver.internal.calibration.CalibrationError.metres;

import java.util.Collection;
import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.vehicle.calibration.FirstMetres;

/** What can be checked while the car stands. Each check leans on those before it, so only the first mistake is named. */
public final class StandstillCheck {
    /** How far the car may point from the track's direction, and from where on it counts as turned round. */
    private static final double ASKEW = Math.toRadians(45);

    private static final double TURNED_ROUND = Math.toRadians(135);
    /** How far gravity may lean from where the road puts it. A survey may lack the banking. */
    private static final double LEANING = Math.toRadians(30);
    /** In metres: between where two antennas put the car, and between its height and the road's. */
    private static final double ANTENNA_TOLERANCE = 0.25;

    private static final double HEIGHT_TOLERANCE = 1.5;
    /** Further from its mark than this, in metres, the car is simply somewhere else, as after a restart. */
    private static final double ELSEWHERE = 30;

    private final Track track;
    private final FirstMetres firstMetres;
    private final NavigationReadings navigation;
    private final RoadPoint place;
    private final Pose pose;

    /** Finds the car by its first antenna. The bearings must be known. */
    public StandstillCheck(Track track, FirstMetres firstMetres, NavigationReadings navigation) {
        this.track = track;
        this.firstMetres = firstMetres;
        this.navigation = navigation;
        var fix = navigation.fixes().get(0);
        var antenna = track.toRoad(Pose.level(
                fix.position().x(), fix.position().y(), navigation.yaw().orElse(0)));
        var lie = track.poseAt(antenna.s(), antenna.d(), navigation.yaw().orElseGet(() -> track.heading(antenna.s())));
        var centre = centre(fix, fix.sensor().mount(), lie.transform());
        place = track.toRoad(centre.x(), centre.y(), antenna.s());
        pose = new Pose(centre.x(), centre.y(), centre.z(), lie.roll(), lie.pitch(), lie.yaw());
    }

    /** With the newest sweep of each LiDAR that is in use. */
    public Optional<CalibrationError> check(Collection<Cloud> sweeps) {
        return onTheTrack()
                .or(this::heading)
                .or(this::antennas)
                .or(this::gravity)
                .or(this::height)
                .or(this::onTheMark)
                .or(() -> new WallCheck(track, place, pose.yaw()).check(sweeps));
    }

    /** Whether there is a mark, and the car is too far from it to say anything of the survey. */
    public boolean awayFromItsMark() {
        return toMark().filter(way -> Math.hypot(way.x(), way.y()) > ELSEWHERE).isPresent();
    }

    private Optional<CalibrationError> heading() {
        double askew = Angles.between(track.heading(place.s()), pose.yaw());
        if (Math.abs(askew) > TURNED_ROUND) {
            return CalibrationError.of(
                    "swapped heading",
                    "swapped antennas: the heading points against the track. Swap their"
                            + " cables, or add 180 to the heading's yaw_deg, unless the car does stand the wrong way round");
        }
        return Math.abs(askew) > ASKEW
                ? CalibrationError.of(
                        "heading",
                        "the heading is " + degrees(askew) + " from the track's direction: check the heading's yaw_deg")
                : Optional.empty();
    }

    private Optional<CalibrationError> antennas() {
        var fixes = navigation.fixes();
        var first = fixes.get(0);
        for (var other : fixes.subList(1, fixes.size())) {
            var ownMount = first.sensor().mount();
            var otherMount = other.sensor().mount();
            double apart = disagreement(first, ownMount, other, otherMount);
            String pair = first.sensor().name() + " and " + other.sensor().name();
            if (apart > ANTENNA_TOLERANCE) {
                return disagreement(first, otherMount, other, ownMount) <= ANTENNA_TOLERANCE
                        ? CalibrationError.of(
                                "swapped fixes",
                                "swapped antennas: " + pair + " are each where the other is calibrated to be")
                        : CalibrationError.of(
                                "antennas",
                                pair + " disagree by " + metres(apart)
                                        + " on where the car is: check their position_m, and the heading's yaw_deg");
            }
        }
        return Optional.empty();
    }

    private Optional<CalibrationError> gravity() {
        var up = pose.transform().directionToOuter(navigation.up());
        double lean = Math.atan2(Math.hypot(up.x(), up.y()), up.z());
        return lean > LEANING
                ? CalibrationError.of(
                        "gravity",
                        "the IMU feels gravity " + degrees(lean)
                                + " from the vertical: check its roll_deg and pitch_deg")
                : Optional.empty();
    }

    private Optional<CalibrationError> onTheTrack() {
        double outside = track.pastPaving(place);
        if (outside > 0) {
            return CalibrationError.of(
                    "outside",
                    "shifted survey, or the car is not on the track: it stands " + metres(outside)
                            + " outside. Check the track's origin and gnss_offset_m");
        }
        return Optional.empty();
    }

    private Optional<CalibrationError> height() {
        double above = pose.z() - track.toWorld(place.s(), place.d()).z();
        return Math.abs(above) > HEIGHT_TOLERANCE
                ? CalibrationError.of(
                        "height",
                        "shifted survey: the car stands " + metres(above) + (above > 0 ? " above" : " below")
                                + " the road. Check the height of the track's origin, and gnss_offset_m")
                : Optional.empty();
    }

    private Optional<CalibrationError> onTheMark() {
        return toMark().filter(way -> Math.hypot(way.x(), way.y()) > firstMetres.tolerance() && !awayFromItsMark())
                .flatMap(way -> CalibrationError.of(
                        "mark",
                        "shifted survey, or the car is not on its mark: the mark is " + metres(way.x())
                                + (way.x() > 0 ? " east and " : " west and ") + metres(way.y())
                                + (way.y() > 0 ? " north" : " south")
                                + " of where GNSS has the car"));
    }

    private Optional<Vector> toMark() {
        return firstMetres
                .mark()
                .map(mark -> track.toWorld(mark.s(), mark.d()))
                .map(mark -> new Vector(mark.x() - pose.x(), mark.y() - pose.y(), 0));
    }

    private double disagreement(Gnss one, Pose oneMount, Gnss other, Pose otherMount) {
        var a = centre(one, oneMount, pose.transform());
        var b = centre(other, otherMount, pose.transform());
        return Math.hypot(a.planDistance(b), a.z() - b.z());
    }

    private static Vector centre(Gnss fix, Pose mount, Transform car) {
        var arm = car.directionToOuter(new Vector(mount.x(), mount.y(), mount.z()));
        var antenna = fix.position();
        return new Vector(antenna.x() - arm.x(), antenna.y() - arm.y(), antenna.z() - arm.z());
    }
}
