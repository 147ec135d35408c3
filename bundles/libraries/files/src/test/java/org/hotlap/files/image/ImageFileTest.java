package org.hotlap.files.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
    @Test
    void aPngThatWeWriteIsReadBackByImageIo() {
        byte[] rgb = new byte[3 * 7 * 5];
        new SplittableRandom(1).nextBytes(rgb);
        var raster = ImageFile.decode("a.png", ImageFile.png(new ImageFile.Raster(7, 5, rgb)));
        assertThat(raster.width()).isEqualTo(7);
        assertThat(raster.rgb()).isEqualTo(rgb);
    }

    @ParameterizedTest
    @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ", 100", BufferedImage.TYPE_USHORT_GRAY + ", 25700"})
    void greyKeepsItsLevel(int type, int sample) throws IOException {
        var grey = new BufferedImage(1, 1, type);
        grey.getRaster().setSample(0, 0, 0, sample);
        assertThat(ImageFile.decode("a.png", saved(grey, "png")).rgb()).containsExactly(100, 100, 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aFileThatIsCutShortIsRefused(String format) throws IOException {
        var noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, 64, 64, new SplittableRandom(1).ints(64 * 64).toArray(), 0, 64);
        byte[] whole = saved(noise, format);
        assertThatThrownBy(() -> ImageFile.decode("photo", Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("photo: the image is damaged");
    }

    private static byte[] saved(BufferedImage image, String format) throws IOException {
        var file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        return file.toByteArray();
    }
}
