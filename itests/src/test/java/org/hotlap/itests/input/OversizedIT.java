package org.hotlap.itests.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are built to exhaust a reader. One that took time by the square of its size would not end. */
class OversizedIT {
    private static final int MEBIBYTE = 1 << 20;
    private static final String CLOUD = "FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nPOINTS ";

    @TempDir
    Path folder;

    private final List<String> files = new ArrayList<>();

    /** Prints a line for each file. */
    public static void main(String[] files) throws IOException {
        for (String name : files) {
            var file = Path.of(name);
            long start = System.nanoTime();
            String verdict = Parser.of(file).refusal(file).orElse("was read");
            System.out.println(verdict.replace('\n', ' ') + " [" + (System.nanoTime() - start) / 1_000_000 + " ms]");
        }
    }

    @Test
    void eachIsRefusedBrieflyInASmallHeap() throws IOException {
        for (var parser : List.of(Parser.TABLE, Parser.PROFILE, Parser.DBC, Parser.CANDUMP)) {
            try (var sparse = new RandomAccessFile(add(parser, "huge", "").toFile(), "rw")) {
                sparse.setLength(500L * MEBIBYTE);
            }
        }
        add(Parser.PROFILE, "deep", "cars: " + "[".repeat(MEBIBYTE));
        add(Parser.PROFILE, "wide", "cars: [" + "a,".repeat(MEBIBYTE - 9) + "]");
        add(Parser.PROFILE, "digits", "laps: " + "1".repeat(MEBIBYTE) + "x");
        add(Parser.PROFILE, "word", "planner: " + "a".repeat(MEBIBYTE));
        add(Parser.PROFILE, "aliases", aliasesOfAliases());
        add(Parser.PROFILE, "circular", "cars: &a [*a]");
        add(
                Parser.CAMPAIGN,
                "grid",
                "vary: {a: {from: 1, to: 1e9}, b: {from: 1, to: 1e9}, c: {from: 0, to: 1, step: 1e-9}}");
        add(Parser.TABLE, "rows", "1,2\n".repeat(2 * MEBIBYTE));
        add(Parser.TABLE, "cells", "1,".repeat(4 * MEBIBYTE));
        add(Parser.TABLE, "digits", "x,y\n1,2\n1,2\n3," + "1".repeat(MEBIBYTE) + "x\n");
        add(Parser.GEOJSON, "deep", "{\"a\":".repeat(MEBIBYTE));
        add(Parser.GEOJSON, "wide", "{\"coordinates\": [" + "[1,2],".repeat(MEBIBYTE) + "]}");
        add(Parser.KML, "deep", "<a>".repeat(2 * MEBIBYTE));
        add(Parser.KML, "spaces", "<coordinates>1" + " ".repeat(MEBIBYTE) + "2</coordinates>");
        add(Parser.KML, "entities", "<!DOCTYPE a [<!ENTITY b 'bb'><!ENTITY c '&b;&b;'>]><name>&c;</name>");
        add(Parser.PCD, "promise", CLOUD + "9999999\nDATA binary\n");
        add(Parser.PCD, "words", CLOUD + "1\nDATA ascii\n" + "1 ".repeat(4 * MEBIBYTE));
        add(Parser.PCD, "blank", CLOUD + "9999999\nDATA ascii\n" + "\n".repeat(8 * MEBIBYTE));
        add(Parser.VBO, "rows", "[column names]\nlat long\n" + "1 2\n".repeat(2 * MEBIBYTE));
        add(
                Parser.GPX,
                "segments",
                "<gpx><trk>" + "<trkseg><trkpt lat='1' lon='2'/></trkseg>".repeat(MEBIBYTE / 8) + "</trk></gpx>");
        add(Parser.MESSAGES, "fields", "int8 a\n".repeat(MEBIBYTE));
        add(
                Parser.BAG_FOLDER,
                "parts",
                "rosbag2_bagfile_information: {relative_file_paths: [" + "a,".repeat(MEBIBYTE / 4) + "]}");
        add(Parser.FLOATS, "odd", "\0".repeat(8 * MEBIBYTE + 4));
        add(Parser.CANDUMP, "ticks", ("a 1 [8] " + "1`".repeat(9000) + "x\n").repeat(100));
        add(Parser.DBC, "quoted", "CM_ \"" + "a\n".repeat(4 * MEBIBYTE));
        add(Parser.DBC, "ranges", "SG_MUL_VAL_ 1 a b " + "1-1,".repeat(2 * MEBIBYTE) + ";");
        add(Parser.DBC, "quotes", "BO_ 1 a: 8 A\n SG_ a : 0|8@1+ (1,0) [0|1] x" + "\"\"".repeat(MEBIBYTE));

        var java = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(), "-Xmx96m", "-XX:+UseSerialGC"));
        java.addAll(List.of(
                "-Dhotlap.checkout=" + Hotlap.CHECKOUT,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        java.addAll(files);
        var run = Hotlap.run(new ProcessBuilder(java));

        var lines = run.out().lines().toList();
        assertThat(lines).as(run.err()).hasSameSizeAs(files);
        for (int i = 0; i < files.size(); i++) {
            assertThat(lines.get(i)).startsWith(files.get(i)).hasSizeLessThan(2100);
        }
    }

    private static String aliasesOfAliases() {
        return "a0: &a0 [x, x]\n"
                + IntStream.range(1, 25)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n")
                        .collect(Collectors.joining());
    }

    private Path add(Parser parser, String name, String text) throws IOException {
        var file = Files.writeString(parser.file(folder, name), text);
        files.add(file.toString());
        return file;
    }
}
