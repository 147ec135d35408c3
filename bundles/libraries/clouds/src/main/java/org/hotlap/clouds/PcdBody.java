package org.hotlap.clouds;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;
import org.hotlap.files.Numerals;

/** The points that follow a PCD header. */
final class PcdBody {
    /** An LZF reference of three bytes gives at most 264. */
    private static final int BEST_LZF_RATIO = 88;

    private static final Pattern NO_RETURN =
            Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|inf|infinity|1[.,]#(qnan|snan|ind|inf)0*)");
    private static final int MOST_UNPACKED_BYTES = 1 << 29;

    private PcdBody() {}

    static float[] points(PcdHeader header, byte[] bytes) {
        var body = ByteBuffer.wrap(bytes).position(header.bodyStart()).slice().order(ByteOrder.LITTLE_ENDIAN);
        return switch (header.encoding()) {
            case "ascii" -> ascii(header, StandardCharsets.UTF_8.decode(body).toString());
            case "binary" -> binary(header, body, false);
            case "binary_compressed" -> binary(header, unpacked(header, body), true);
            default ->
                throw new BadInputException(header.origin() + ":" + (header.bodyLine() - 1) + ": DATA cannot be \""
                        + header.encoding() + "\". Use ascii, binary or binary_compressed.");
        };
    }

    private static float[] ascii(PcdHeader header, String text) {
        var used = header.used();
        int values = header.valuesPerPoint();
        float[] points = new float
                [(int) Math.min(
                                header.points(),
                                text.lines().filter(row -> !row.isBlank()).count())
                        * Cloud.STRIDE];
        int point = 0;
        int line = header.bodyLine();
        for (var rows = text.lines().iterator(); rows.hasNext(); line++) {
            String row = rows.next().replace('\u00A0', ' ').strip();
            if (row.isEmpty() || row.startsWith("#")) {
                continue;
            }
            String[] words = PcdHeader.SEPARATOR.split(row, values + 1);
            if (words.length != values || point == header.points()) {
                throw new BadInputException(header.origin() + ":" + line + ": the header promises " + header.points()
                        + " points of " + values + " values, but point " + (point + 1) + " has "
                        + (words.length > values ? "more" : words.length)
                        + ". Correct the header or the row.");
            }
            for (int i = 0; i < used.size(); i++) {
                points[point * Cloud.STRIDE + i] = number(words[used.get(i).index()], header, line);
            }
            point++;
        }
        if (point < header.points()) {
            throw cutShort(header, point);
        }
        return points;
    }

    private static float number(String word, PcdHeader header, int line) {
        var number = Numerals.parse(word, ',');
        if (number.isEmpty() && !NO_RETURN.matcher(word).matches()) {
            throw new BadInputException(
                    header.origin() + ":" + line + ": \"" + word + "\" is not a number. Correct it, or write nan.");
        }
        return (float) number.orElse(Double.NaN);
    }

    /** @param byField whether all values of one field come before those of the next */
    private static float[] binary(PcdHeader header, ByteBuffer body, boolean byField) {
        var used = header.used();
        if (body.limit() < (long) header.points() * header.bytesPerPoint()) {
            throw cutShort(header, body.limit() / header.bytesPerPoint());
        }
        float[] points = new float[header.points() * Cloud.STRIDE];
        for (int i = 0; i < used.size(); i++) {
            var field = used.get(i);
            int start = byField ? field.offset() * header.points() : field.offset();
            int step = byField ? field.size() * field.count() : header.bytesPerPoint();
            for (int point = 0; point < header.points(); point++) {
                points[point * Cloud.STRIDE + i] = value(body, start + point * step, field);
            }
        }
        return points;
    }

    private static float value(ByteBuffer body, int at, PcdHeader.Field field) {
        if (field.type() == 'f') {
            return field.size() == Float.BYTES ? body.getFloat(at) : (float) body.getDouble(at);
        }
        boolean signed = field.type() == 'i';
        return switch (field.size()) {
            case Byte.BYTES -> signed ? body.get(at) : Byte.toUnsignedInt(body.get(at));
            case Short.BYTES -> signed ? body.getShort(at) : Short.toUnsignedInt(body.getShort(at));
            case Integer.BYTES -> (float) (signed ? body.getInt(at) : Integer.toUnsignedLong(body.getInt(at)));
            default -> (float) body.getLong(at) + (signed || body.getLong(at) >= 0 ? 0 : 0x1p64f);
        };
    }

    private static ByteBuffer unpacked(PcdHeader header, ByteBuffer body) {
        long size = (long) header.points() * header.bytesPerPoint();
        if (size == 0) {
            return body;
        }
        if (size > MOST_UNPACKED_BYTES) {
            throw new BadInputException(header.origin() + ": unpacks to more than 512 MiB. Drop some of its fields.");
        }
        int packed = body.remaining() < 2 * Integer.BYTES ? -1 : body.getInt();
        var unpacked = packed < 0 || body.getInt() != size || packed > body.remaining()
                ? Optional.<byte[]>empty()
                : unpack(body, packed, (int) size);
        return ByteBuffer.wrap(unpacked.orElseThrow(() -> new BadInputException(
                        header.origin() + ": the compressed points are damaged or cut short. Copy the file again.")))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static BadInputException cutShort(PcdHeader header, int found) {
        return new BadInputException(header.origin() + ": the header promises " + header.points()
                + " points, but the file ends after " + found + ". Copy it again.");
    }

    /** Nothing if the bytes do not unpack to exactly that size. */
    private static Optional<byte[]> unpack(ByteBuffer body, int packed, int size) {
        if (size > (long) BEST_LZF_RATIO * packed) {
            return Optional.empty();
        }
        byte[] in = new byte[packed];
        byte[] out = new byte[size];
        body.get(in);
        try {
            new VanillaChunkDecoder().decodeChunk(in, 0, packed, out, 0, size);
            return Optional.of(out);
        } catch (LZFException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }
}
