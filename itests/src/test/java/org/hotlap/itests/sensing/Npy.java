package org.hotlap.itests.sensing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads NumPy's files of one or two dimensions of little-endian doubles. */
final class Npy {
    private static final int PREAMBLE = 10;
    private static final Pattern ROWS = Pattern.compile("'shape': \\((\\d+)");

    private Npy() {}

    static double[][] rows(Path file) {
        try {
            var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            int start = PREAMBLE + bytes.getShort(PREAMBLE - 2);
            String header = new String(bytes.array(), PREAMBLE, start - PREAMBLE, StandardCharsets.US_ASCII);
            int rows = Integer.parseInt(
                    ROWS.matcher(header).results().findFirst().orElseThrow().group(1));
            var numbers = bytes.position(start).asDoubleBuffer();
            int columns = numbers.remaining() / rows;
            boolean byColumn = header.contains("'fortran_order': True");
            double[][] table = new double[rows][columns];
            for (int i = 0; i < rows; i++) {
                int row = i;
                Arrays.setAll(table[i], column -> numbers.get(byColumn ? column * rows + row : row * columns + column));
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
