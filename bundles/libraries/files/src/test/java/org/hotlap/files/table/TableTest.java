package org.hotlap.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static Table table(String text) {
        return Table.parse(text, "t.csv", List.of());
    }

    private static double[] lengths(Table table, String name) {
        return table.find(List.of(name)).orElseThrow().values(Quantity.LENGTH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_m,y_m\n1234.5,-2.25\n3,4\n",
                "# x_m,y_m\r\n1234.5,-2.25\r\n3,4",
                "# made by hand\n# x_m; y_m\n1234.5; -2.25\n3; 4\n",
                "# x_m,y_m\n1234.5\t-2.25\n3\t4\n",
                "sep=;\nX (m);Y (m)\n1234,5;-2,25\n3;4\n",
                "x;y\n1.234,5;\u22122,25\n3;4\n",
                "x,y\n\"1,234.5\",\"-2.25\"\n3,4\n",
                "x,y\n\"1234,5\",\"-2,25\"\n3,4\n",
                "  x     y\n1234,5  -2,25\n   3      4\n",
                "Survey of 2024,,\n,,\nx,y,\n\n1.2345e3,-2.25,\n,,\nx,y,\n3,4,\nEnd of export\n",
                "x（ｍ）,y（ｍ）\n１２３４.５ m,-2.25\n3,4\n",
                "x,y\n-,-\n1234.5,-2.25\n3,4\n",
                "x,y\n[mm],[cm]\n1234500,-225\n3000,400\n",
                "name,y,x,remark\n\"a, b\",-2.25,1234.5,\nc,4,3,kerb\n"
            })
    void readsTheSameNumbersHoweverTheyWereSaved(String text) {
        assertThat(lengths(table(text), "x")).containsExactly(new double[] {1234.5, 3}, within(1e-9));
        assertThat(lengths(table(text), "y")).containsExactly(new double[] {-2.25, 4}, within(1e-9));
    }

    @Test
    void convertsTheUnitInAHeading() {
        var table = table("wheel_fl(kmph),Yaw Rate [deg/s],brake_bar\n36,180,2\n");
        assertThat(table.column(0).values(Quantity.SPEED)[0]).isCloseTo(10, within(1e-9));
        assertThat(table.find(List.of("yaw_rate")).orElseThrow().values(Quantity.TURN_RATE))
                .containsExactly(Math.PI);
        assertThat(table.column(2).values(Quantity.PRESSURE)).containsExactly(2e5);
    }

    @Test
    void keepsTheFirstRowOfATableWithoutAHeader() {
        var table = table("1,2\n3,4\n");
        assertThat(table.names()).isEmpty();
        assertThat(table.column(1).numbers()).containsExactly(2, 4);
    }

    @Test
    void givenNamesReplaceTheHeader() {
        assertThat(lengths(Table.parse("a,b\n1,2\n", "t.csv", List.of("y", "x_km")), "x"))
                .containsExactly(2000);
    }

    @Test
    void allowsGapsOnlyWhereAsked() {
        var column = table("t,x,y\n0,1,1\n1,NaN,2\n2,,3\n").column(1);
        assertThat(column.valuesWithGaps(Quantity.LENGTH)).containsExactly(1, Double.NaN, Double.NaN);
        assertThatThrownBy(column::numbers).hasMessageStartingWith("t.csv:3: x: \"NaN\" is not a number.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/abc,2/3,4/5,6|t.csv:2: x: \"abc\" is not a number",
                "x,y/1,2//3,4/1e999,6|t.csv:5: x: \"1e999\" is not a number",
                "x,y/1,2/#REF!,4/5,6|t.csv:3: x: \"#REF!\" is not a number",
                "x,y/1,5,2,5/3,5,4,5|t.csv",
                "x,y/1,2/3,4,5/6,7|t.csv:3: 3 cells",
                "x;y/1,5;2,5/3.5;4,5/1,5;2,5|another decimal mark",
                "x\ty/1,250\t2,500|ambiguous",
                "x_yd,x (furlong),y/1,2,3|unit of the column",
                "x_m,x_ft/1,2|same meaning",
                "just/some words|no table of numbers"
            })
    void refusesWhatItCannotBeSureOf(String lines, String complaint) {
        assertThatThrownBy(() -> {
                    var table = table(lines.replace('/', '\n'));
                    lengths(table, "x");
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }
}
