package org.hotlap.driver.internal.calibration;

import java.util.Optional;
import org.hotlap.api.perception.Image;

/** A lens is calibrated for one size of image. At any other, every bearing and range is wrong. */
public final class ImageSizeCheck {
    private ImageSizeCheck() {}

    public static Optional<CalibrationError> check(Image image) {
        String name = image.sensor().name();
        return image.sensor()
                .lens()
                .filter(lens -> lens.width() != image.width() || lens.height() != image.height())
                .flatMap(lens -> CalibrationError.of(
                        name,
                        "wrong image size: " + name + " sends " + image.width() + " by " + image.height()
                                + " pixels, and is calibrated for " + lens.width() + " by " + lens.height()));
    }
}
