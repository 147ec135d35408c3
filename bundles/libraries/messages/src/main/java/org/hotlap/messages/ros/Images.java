package org.hotlap.messages.ros;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.image.ImageFile;
import org.hotlap.messages.MalformedMessageException;

/** Pictures to and from {@code sensor_msgs/Image}, in the encodings with eight bits a colour. */
public final class Images {
    private static final int COLOURS = 3;

    /** Where red, green and blue stand among the bytes of a pixel, or among the four pixels of a Bayer cell. */
    private record Encoding(int bytes, int red, int green, int blue, boolean bayer) {}

    private static final Map<String, Encoding> ENCODINGS = new TreeMap<>(Map.of(
            "rgb8", new Encoding(3, 0, 1, 2, false),
            "bgr8", new Encoding(3, 2, 1, 0, false),
            "8uc3", new Encoding(3, 2, 1, 0, false),
            "rgba8", new Encoding(4, 0, 1, 2, false),
            "bgra8", new Encoding(4, 2, 1, 0, false),
            "mono8", new Encoding(1, 0, 0, 0, false),
            "bayer_rggb8", new Encoding(1, 0, 1, 3, true),
            "bayer_bggr8", new Encoding(1, 3, 1, 0, true),
            "bayer_gbrg8", new Encoding(1, 2, 0, 1, true),
            "bayer_grbg8", new Encoding(1, 1, 0, 2, true)));

    private Images() {}

    public static Sensors.Image toMessage(Std.Header header, Image image) {
        return new Sensors.Image(
                header, image.height(), image.width(), "rgb8", (byte) 0, image.width() * COLOURS, image.rgb());
    }

    /**
     * The picture of a message. Each pixel of a Bayer cell gets the cell's colour.
     *
     * @throws MalformedMessageException if the encoding is another, or the sizes do not fit the data
     */
    public static Image toImage(Sensors.Image message, Sensor sensor, double time) {
        var encoding = ENCODINGS.get(message.encoding().toLowerCase(Locale.ROOT));
        if (encoding == null) {
            throw new MalformedMessageException("the image's encoding is " + message.encoding() + ", not one of "
                    + String.join(", ", ENCODINGS.keySet()));
        }
        int width = message.width();
        int height = message.height();
        if (Math.min(width, height) < (encoding.bayer() ? 2 : 1)
                || message.step() < (long) width * encoding.bytes()
                || (long) message.step() * height > message.data().length) {
            throw new MalformedMessageException("the image's width and height do not fit its data");
        }
        int[] offsets = IntStream.of(encoding.red(), encoding.green(), encoding.blue())
                .map(place -> encoding.bayer() ? place / 2 * message.step() + place % 2 : place)
                .toArray();
        byte[] rgb = new byte[width * height * COLOURS];
        int to = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int from = encoding.bayer()
                        ? cell(y, height) * message.step() + cell(x, width)
                        : y * message.step() + x * encoding.bytes();
                for (int offset : offsets) {
                    rgb[to++] = message.data()[from + offset];
                }
            }
        }
        return new Image(sensor, time, width, height, rgb);
    }

    /** The first row or column of the last whole Bayer cell that starts at or before this one. */
    private static int cell(int index, int size) {
        return Math.min(index, size - 2) & ~1;
    }

    /** The picture of a JPEG or PNG message. */
    public static Image toImage(Sensors.CompressedImage message, Sensor sensor, double time) {
        try {
            var raster = ImageFile.decode("its picture", message.data());
            return new Image(sensor, time, raster.width(), raster.height(), raster.rgb());
        } catch (BadInputException e) {
            throw new MalformedMessageException(String.valueOf(e.getMessage()));
        }
    }
}
