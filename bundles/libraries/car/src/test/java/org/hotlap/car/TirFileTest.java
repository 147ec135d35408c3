package org.hotlap.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.TyreEffects.Coefficient;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TirFileTest {
    private static final String TIR = """
            ! A made-up tyre
            [UNITS]
            LENGTH = 'meter'
            MASS = 'kg'
            [MODEL]
            TYRESIDE = 'LEFT'  $ as measured
            [DIMENSION]
            UNLOADED_RADIUS = 0.32
            [SHAPE]
            {radial width}
             1.0    0.0
            [VERTICAL]
            FNOMIN = 4000
            LATERAL_STIFFNESS = 200000
            [SCALING_COEFFICIENTS]
            LMUY = 0.9
            [LONGITUDINAL_COEFFICIENTS]
            PCX1 = 1.6
            PDX1 = 1.5
            PKX1 = 40
            PTX1 = 0.5
            [LATERAL_COEFFICIENTS]
            pcy1 = 1.4
            PDY1 = 1.5
            PDY2 = -1.0e-001
            PKY1 = -25
            PKY2 = 2
            PHY1 = 0.002
            PVY1 = 0.02
            """;

    @TempDir
    Path folder;

    @Test
    void aTyreComesFromItsFileAndTheCarFilesOwnKeysWin() throws IOException {
        var car = read(TIR.replace("\n", "\r\n"), ", radius_m: 0.31");
        var tyre = car.frontTyre();
        assertThat(tyre.radius()).isEqualTo(0.31);
        assertThat(new TyreModel(tyre).corneringStiffness(4000)).isCloseTo(25 * 4000 * 0.8, within(1e-6));
        assertThat(new TyreModel(tyre).lateralPeak(8000)).isCloseTo(8000 * 1.4 * 0.9, within(1e-6));
        var effects = car.effects().frontTyre();
        assertThat(effects.longitudinalRelaxation()).isCloseTo(0.16, within(1e-9));
        assertThat(effects.lateralRelaxation()).isCloseTo(0.4, within(1e-9));
        assertThat(effects.coefficients()).containsOnlyKeys(Coefficient.PHY1, Coefficient.PVY1);
        assertThat(car.rearTyre()).isEqualTo(CarFile.load("av21").rearTyre());
        assertThat(CarFile.read(Node.parse(CarFile.text(car), "written"), folder))
                .isEqualTo(car);
    }

    @Test
    void otherSidesSignsAndUnitsGiveTheSameTyre() throws IOException {
        var usual = read(TIR, "");
        String otherSlipSign = TIR.replace("PHY1 = ", "PHY1 = -");
        assertThat(read(otherSlipSign.replace("LEFT", "Right").replace("PVY1 = ", "PVY1 = -"), ""))
                .isEqualTo(usual);
        assertThat(read(otherSlipSign.replace("-25", "25"), "")).isEqualTo(usual);
        assertThat(read(TIR.replace("PDY1 = ", "PDY1 = -").replace("-1.0e", "1.0e"), ""))
                .isEqualTo(usual);
        assertThat(read(TIR.replace("meter", "mm").replace("0.32", "320").replace("200000", "200"), ""))
                .isEqualTo(usual);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PKY2|XKY2|PKY2 is missing",
                "1.6|many|front.tir:18: PCX1 is \"MANY\"",
                "meter|inch|the unit of LENGTH is INCH",
                "PDX1 = 1.5|PDX1 = 15|the value from PDX1"
            })
    void aMistakeIsNamed(String text, String by, String message) {
        assertThatThrownBy(() -> read(TIR.replace(text, by), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Car read(String tir, String more) throws IOException {
        Files.writeString(folder.resolve("front.tir"), tir);
        return CarFile.read(Files.writeString(
                folder.resolve("car.yaml"), "{base: av21, front_tyre: {tir: front.tir" + more + "}}"));
    }
}
