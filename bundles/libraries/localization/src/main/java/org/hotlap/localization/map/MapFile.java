package org.hotlap.localization.map;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.files.BinaryFile;
import org.hotlap.localization.filter.Vector3;

/** Reads and writes a map. docs/localisation.md describes the format. */
public final class MapFile {
    /** The version of the format. */
    public static final int FORMAT = 1;

    private static final byte[] MAGIC = "HOTLAPMAP\n".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_MEBIBYTES = 64;
    private static final int POINT_BYTES = 3 * Float.BYTES;
    private static final int PATH_BYTES = POINT_BYTES + 1;
    private static final int SURFEL_BYTES = POINT_BYTES + 3 * Short.BYTES + 1;
    private static final double CENTIMETRE = 0.01;
    private static final double PERCENT = 100;

    /** No coordinate on Earth is larger, in metres. */
    private static final double FARTHEST = 1e8;

    private MapFile() {}

    /** The file's content. */
    public static byte[] encode(SurfelMap map) {
        byte[] name = map.track().getBytes(StandardCharsets.UTF_8);
        var origin = map.path().get(0).place();
        var out = ByteBuffer.allocate(MAGIC.length
                        + 5 * Integer.BYTES
                        + name.length
                        + 3 * Double.BYTES
                        + PATH_BYTES * map.path().size()
                        + SURFEL_BYTES * map.surfels().size())
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put(MAGIC).putInt(FORMAT).putInt(name.length).put(name);
        out.putDouble(origin.x()).putDouble(origin.y()).putDouble(origin.z());
        out.putInt(map.path().size());
        for (var point : map.path()) {
            putPoint(out, point.place().minus(origin));
            out.put((byte) Math.round(PERCENT * point.explained()));
        }
        out.putInt(map.surfels().size());
        for (var surfel : map.surfels()) {
            putPoint(out, surfel.centre().minus(origin));
            Vector3.AXES.forEach(axis -> out.putShort(
                    (short) Math.round(Short.MAX_VALUE * surfel.normal().dot(axis))));
            out.put((byte) Math.min(0xff, Math.round(surfel.radius() / CENTIMETRE)));
        }
        return out.putInt(checksum(out.array())).array();
    }

    /**
     * Reads the map of a track.
     *
     * @throws BadInputException if the file is no map, or one of another track
     */
    public static SurfelMap read(Path file, Track track) {
        var map = decode(file, BinaryFile.read(file, MOST_MEBIBYTES));
        if (!map.covers(track)) {
            throw new BadInputException(
                    file + ": this map was made on " + map.track() + ", and does not lie on the track " + track.name()
                            + ". Make one of this track with \"hotlap map\".");
        }
        return map;
    }

    private static SurfelMap decode(Path file, byte[] bytes) {
        if (bytes.length < MAGIC.length || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new BadInputException(
                    file + ": this is no localisation map. Make one with \"hotlap map RUN.mcap --out F\".");
        }
        var in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length);
        try {
            int format = in.getInt();
            if (format > FORMAT) {
                throw new BadInputException(file + ": the map is of format " + format + ". Use a newer Hotlap.");
            }
            require(format == FORMAT && in.getInt(bytes.length - Integer.BYTES) == checksum(bytes));
            byte[] name = new byte[count(in, 1)];
            in.get(name);
            var origin = new Vector3(in.getDouble(), in.getDouble(), in.getDouble());
            var path = Stream.generate(() -> new PathPoint(point(in, origin), in.get() / PERCENT))
                    .limit(count(in, PATH_BYTES))
                    .toList();
            var surfels = Stream.generate(() -> surfel(in, origin))
                    .limit(count(in, SURFEL_BYTES))
                    .toList();
            require(!path.isEmpty());
            return new SurfelMap(new String(name, StandardCharsets.UTF_8), path, surfels);
        } catch (BufferUnderflowException | IllegalStateException e) {
            throw new BadInputException(file + ": the map is damaged or cut short. Fetch it again.", e);
        }
    }

    private static Surfel surfel(ByteBuffer in, Vector3 origin) {
        var centre = point(in, origin);
        var normal = new Vector3(in.getShort(), in.getShort(), in.getShort());
        require(normal.length() > 0);
        return new Surfel(centre, normal.times(1 / normal.length()), CENTIMETRE * Byte.toUnsignedInt(in.get()));
    }

    private static Vector3 point(ByteBuffer in, Vector3 origin) {
        var point = origin.plus(new Vector3(in.getFloat(), in.getFloat(), in.getFloat()));
        require(point.length() < FARTHEST);
        return point;
    }

    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        require(count >= 0 && count <= in.remaining() / bytesEach);
        return count;
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalStateException("a value is impossible");
        }
    }

    private static void putPoint(ByteBuffer out, Vector3 point) {
        out.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
    }

    /** Of all but the last four bytes, which hold it. */
    private static int checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
