package org.hotlap.itests.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.car.CarFile;
import org.hotlap.clouds.CloudFile;

/** Small files that each parser reads, and that between them use most of what it knows. A character is a byte. */
final class Samples {
    private static final int POINTS = 24;

    private static final String PROFILE = """
            format: 1
            track: {use: lvms, reverse: false}
            line: {margin_m: 0.4}
            laps: 2
            seed: 7
            start: flying
            rules: {use: passing, round_speeds_mph: [80, 100]}
            latency_s: {planner: 0.02}
            cars:
              - name: red
                car: &car {base: av21, body: {mass_kg: 850}}
                detectors: [radar, {use: clusters, min_points: 4}]
                planner: {use: nmpc, solver: sqp, fallback: {use: candidates, lanes: 5}}
                speed_limit_mps: 60
                speed_ceiling_mps: 70
              - {name: blue, car: *car, believed: {mass_scale: 1.1}, noise: {misses: 0.1}}
            obstacles:
              - {s_m: 900, d_m: -1}
            events:
              - {at_s: 5, car: red, swap: {planner: lanes, detectors: none}}
              - {at_s: 6, car: [red, blue], fault: gnss-loss, for_s: 3}
              - {at_s: 7, flag: 3}
              - {at_s: 8, stop_bundle: control-lqr}
            expect: {collisions: 0, best_lap_s: {min: 20, max: 40}}
            """;

    private static final String CAMPAIGN = """
            format: 1
            samples: 9
            seed: 3
            vary:
              planner.grip_use: {min: 0.8, max: 1}
              speed_limit_mps: {from: 50, to: 70, step: 2.5}
              stack: {a: {planner: nmpc, reverse: true}, b: {detectors: [radar, truth]}}
            across:
              seed: [1, 2]
            rank_by: [stack]
            expect: {collisions: 0}
            """;

    private static final String DBC = """
            VERSION ""
            BU_: A B
            BO_ 1300 speeds: 8 A
             SG_ page M : 0|4@1+ (1,0) [0|15] "" B
             SG_ front m1 : 15|16@0- (0.01,-5) [-300|300] "km/h" B
             SG_ ratio m2 : 32|32@1- (1,0) [0|1e308] "" B
            BO_ 2147484948 wide: 2 B
             SG_ flag : 9|1@1+ (1,0) [0|1] "" A
            CM_ SG_ 1300 front "two
            lines";
            SIG_VALTYPE_ 1300 ratio : 1;
            SG_MUL_VAL_ 1300 front page 1-1, 3-4;
            """;

    private static final String CANDUMP = """
            (1700000000.000100) can0 514#1122334455667788
            (1700000000.010100) can0 1FFFFFFF#00 R
            (1700000000.020100) can1 123#R
             (1700000000.030100)  can0  515   [3]  11 22 33
            (1700000000.040100) can0 123##1AABB
            """;

    private Samples() {}

    static List<String> of(Parser parser) {
        return switch (parser) {
            case TABLE ->
                List.of(
                        "# x_m,y_m,w_tr_right_m,w_tr_left_m,banking_deg\n" + ring("%.2f,%.2f,6,5,3\n", 0, 0, 60),
                        "lon;lat;width (m)\n"
                                + ring("%.7f;%.7f;12\n", 9, 45, 0.0007).replace('.', ','));
            case GEOJSON ->
                List.of("{\"type\": \"Feature\", \"properties\": {\"name\": \"a\", \"width_m\": 12},\n"
                        + "\"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[\n"
                        + ring("[%.7f, %.7f, 20],\n", 9, 45, 0.0007) + "]]}}");
            case KML -> List.of("<kml>" + placemark("inner", 0.0007) + placemark("outer", 0.00085) + "</kml>");
            case GPX ->
                List.of("<gpx><trk><name>a</name><trkseg>\n"
                        + ring("<trkpt lon='%.7f' lat='%.7f'><ele>20</ele></trkpt>\n", 9, 45, 0.0007)
                        + "</trkseg><trkseg></trkseg></trk></gpx>");
            case MESSAGES ->
                List.of(
                        "# A lap\nstd_msgs/Header header\nuint8 OUT = 1\nint16[2] sectors [1, 2]\nwstring<=8[<=3] drivers\nfloat64 time 0.5\n");
            case BAG_FOLDER ->
                List.of(
                        "rosbag2_bagfile_information:\n  version: 5\n  compression_mode: \"\"\n  relative_file_paths:\n    - run_0.mcap\n    - run_1.mcap\n");
            case PCD ->
                List.of(
                        cloud("ascii", "1 2 3 40\nnan nan nan 0\n"),
                        cloud("binary", packedPoints(false)),
                        cloud("binary_compressed", packedPoints(true)));
            case PROFILE -> List.of(PROFILE);
            case CAR -> List.of(CarFile.text(CarFile.load("av21")));
            case CAMPAIGN -> List.of(CAMPAIGN);
            case DBC -> List.of(DBC);
            case CANDUMP ->
                List.of(
                        CANDUMP,
                        " (000.000000)  can0  514   [2]  AB`11   `.a`\n (000.010000)  can0  514   [1]  00010001\n (2025-03-01 10:00:00.010000)  can0  TX - -  514   {9}  00 01 02 03 04 05 06 07\n");
            case FLOATS ->
                List.of(StandardCharsets.ISO_8859_1
                        .decode(ByteBuffer.wrap(CloudFile.kitti(new float[] {1, 2, 3, 4, 5, 6, 7, 8})))
                        .toString()
                        .repeat(40));
            case VBO -> List.of("[column names]\nlong lat\n[data]\n" + ring("%.5f %.5f\n", -540, 2700, 0.04));
        };
    }

    private static String placemark(String name, double radius) {
        return "<Placemark><name>" + name + "</name><LineString><coordinates>\n" + ring("%.7f,%.7f,0\n", 9, 45, radius)
                + "</coordinates></LineString></Placemark>\n";
    }

    private static String ring(String row, double x, double y, double radius) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / POINTS)
                .mapToObj(angle -> String.format(
                        Locale.ROOT, row, x + 1.4 * radius * Math.cos(angle), y + radius * Math.sin(angle)))
                .collect(Collectors.joining());
    }

    private static String cloud(String encoding, String body) {
        return "VERSION .7\nFIELDS x y z intensity\nSIZE 4 4 4 2\nTYPE F F F U\nCOUNT 1 1 1 1\nWIDTH 2\nHEIGHT 1\nPOINTS 2\nDATA "
                + encoding + "\n" + body;
    }

    /** Two points of 14 bytes. In LZF they are 4 literal bytes and a reference to 24 more. */
    private static String packedPoints(boolean compressed) {
        var bytes = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
        if (compressed) {
            bytes.putInt(8)
                    .putInt(28)
                    .put((byte) 3)
                    .putFloat(1.5f)
                    .put(new byte[] {(byte) 0xE0, 15, 3})
                    .flip();
        }
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }
}
