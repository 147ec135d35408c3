package org.hotlap.files.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.hotlap.api.BadInputException;

/** Reads PNG and JPEG, and writes PNG. */
public final class ImageFile {
    /** The most pixels that an image may have. */
    public static final int MOST_PIXELS = 40_000_000;

    private static final byte[] PNG_SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] JPEG_SIGNATURE = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF};
    private static final byte[] PLAIN_RGB = {8, 2, 0, 0, 0};
    private static final byte FILTER_UP = 2;

    private ImageFile() {}

    /** Pixels without a camera: three bytes each, row by row from the top left. */
    public record Raster(int width, int height, byte[] rgb) {}

    /** Whether the bytes start as a PNG or a JPEG does. */
    public static boolean recognises(byte[] bytes) {
        return Stream.of(PNG_SIGNATURE, JPEG_SIGNATURE)
                .anyMatch(start -> Arrays.equals(Arrays.copyOf(bytes, start.length), start));
    }

    /** The pixels of a file. The origin is what a message calls it. */
    public static Raster decode(String origin, byte[] bytes) {
        if (!recognises(bytes)) {
            throw new BadInputException(origin + ": this is neither a PNG nor a JPEG image. Save it as one.");
        }
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            var reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new BadInputException(origin + ": has more than " + MOST_PIXELS + " pixels. Scale it down.");
            }
            var warnings = new TruncationListener();
            reader.addIIOReadWarningListener(warnings);
            var image = reader.read(0);
            if (warnings.truncated) {
                throw new IOException("it ends early");
            }
            return raster(image);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw new BadInputException(origin + ": the image is damaged: " + e.getMessage() + ". Save it again.", e);
        }
    }

    /** Written here because ImageIO takes several times as long over a noisy picture. */
    public static byte[] png(Raster image) {
        int stride = 3 * image.width();
        byte[] rows = new byte[(stride + 1) * image.height()];
        byte[] rgb = image.rgb();
        for (int row = 0; row < image.height(); row++) {
            rows[row * (stride + 1)] = FILTER_UP;
            for (int i = row * stride; i < (row + 1) * stride; i++) {
                rows[i + row + 1] = (byte) (rgb[i] - (row == 0 ? 0 : rgb[i - stride]));
            }
        }
        var file = new ByteArrayOutputStream();
        file.writeBytes(PNG_SIGNATURE);
        var header = ByteBuffer.allocate(2 * Integer.BYTES + PLAIN_RGB.length);
        file.writeBytes(chunk(
                "IHDR",
                header.putInt(image.width())
                        .putInt(image.height())
                        .put(PLAIN_RGB)
                        .array()));
        file.writeBytes(chunk("IDAT", deflated(rows)));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static Raster raster(BufferedImage image) {
        int width = image.getWidth();
        byte[] rgb = new byte[3 * width * image.getHeight()];
        // Java takes grey levels for linear light, and would brighten them on the way to RGB.
        boolean grey = image.getColorModel().getNumColorComponents() == 1;
        int greyShift = image.getColorModel().getComponentSize(0) - Byte.SIZE;
        for (int i = 0; i < rgb.length / 3; i++) {
            int pixel = grey
                    ? 0x010101 * (image.getRaster().getSample(i % width, i / width, 0) >> greyShift)
                    : image.getRGB(i % width, i / width);
            rgb[3 * i] = (byte) (pixel >> 16);
            rgb[3 * i + 1] = (byte) (pixel >> 8);
            rgb[3 * i + 2] = (byte) pixel;
        }
        return new Raster(width, image.getHeight(), rgb);
    }

    private static byte[] deflated(byte[] bytes) {
        var out = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        try (var stream = new DeflaterOutputStream(out, deflater, bytes.length)) {
            stream.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return out.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        var chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        var check = new CRC32();
        check.update(chunk.array(), Integer.BYTES, data.length + Integer.BYTES);
        return chunk.putInt((int) check.getValue()).array();
    }

    /** The JPEG reader fills in what a file lacks, and only warns. */
    private static final class TruncationListener implements javax.imageio.event.IIOReadWarningListener {
        private boolean truncated;

        @Override
        public void warningOccurred(javax.imageio.ImageReader source, String warning) {
            truncated |= warning.contains("Truncated") || warning.contains("Premature");
        }
    }
}
