package org.hotlap.can.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.vehicle.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbcTest {
    private static final String HEAD = "VERSION \"\"\nNS_ :\n\tBO_TX_BU_\n\tSG_MUL_VAL_\n\tSIG_VALTYPE_\nBU_:\n";

    @Test
    void signalsLieWhereTheFormatSays() {
        var message = message("""
                BO_ 100 M: 4 X
                 SG_ little : 4|12@1- (0.5,1) [0|0] "" X
                 SG_ big : 19|12@0+ (1,0) [0|0] "" X
                """);
        // The first is 0xFED, which is −19. The second begins in the low half of the third byte.
        var frame = CanFrame.of(100, false, 4, HexFormat.of().parseHex("D0FE0ABC"));
        assertThat(message.decode(frame.data())).isEqualTo(Map.of("little", -8.5, "big", (double) 0xABC));
        assertThat(message.encode(Map.of("little", -8.5, "big", (double) 0xABC)))
                .isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource({
        "8@1+, 300, 255",
        "8@1+, -3, 0",
        "8@1-, 300, 127",
        "8@1-, -300, -128",
        "64@1+, 1e30, 1.8446744073709552e19"
    })
    void aValueThatIsTooLargeStopsAtTheEndAndDoesNotWrap(String layout, double value, double held) {
        var signal = message("BO_ 1 M: 8 X\n SG_ s : 0|" + layout + " (1,0) [0|0] \"\" X")
                .signals()
                .get(0);
        assertThat(signal.read(signal.write(0, value))).isEqualTo(held);
        assertThat(signal.holds(value)).isFalse();
    }

    @Test
    void whatStandsInACommentIsNoStatement() {
        var dbc = Dbc.parse(HEAD + """
                BO_ 1 M: 1 X
                 SG_ s : 0|8@1+ (-0.1,0) [0|0] "°C" X
                CM_ SG_ 1 s "a 5\\" pipe; then
                BO_ 2 Quoted: 1 X
                ";
                """.replace("\n", "\r\n"), "a.dbc");
        assertThat(dbc.messages()).extracting(DbcMessage::name).containsExactly("M");
    }

    @Test
    void anExtendedFrameIsNotTheStandardOneOfTheSameNumber() {
        var dbc = Dbc.parse("BO_ 5 Short: 1 X\nBO_ 2147483653 Long: 1 X\n", "a.dbc");
        assertThat(dbc.message(new CanFrame(5, true, 1, 0)).orElseThrow().name())
                .isEqualTo("Long");
        assertThat(dbc.message(new CanFrame(5, false, 1, 0)).orElseThrow().name())
                .isEqualTo("Short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            BO_ 1 M: 2 X~ SG_ s : 9|8@1+ (1,0) [0|0] "" X # a.dbc:2: s does not lie within the 2 bytes
            BO_ 1 M: 2 X~ SG_ s : 8|2@0+ (1,0) [0|0] "" X # a.dbc:2: s does not lie within the 2 bytes
            BO_ 1 M: 2 X~ SG_ s : 0|8@1+ (0,0) [0|0] "" X # a.dbc:2: s has a factor of 0
            BO_ 1 M: 2 X~ SG_ s : 0|8@1+ (0,5,0) [0|0] "" X # a.dbc:2: this cannot be read
            BO_ 1 M: 2 X~ SG_ s m1 : 0|8@1+ (1,0) [0|0] "" X # a.dbc:1: s is multiplexed
            BO_ 1 M: 2 X~ SG_ s m1M : 0|8@1+ (1,0) [0|0] "" X~SG_MUL_VAL_ 1 s s 1-1; # selects itself
            BO_ 1 M: 2 X~BO_ 1 N: 2 X # a.dbc:2: the identifier 1 is already that of M
            BO_ 1 M: 2 X~CM_ "open # a.dbc:2: a quotation is never closed
            x,y~1,2 # Name a DBC file
            """)
    void aFaultyFileIsRefusedAtItsLine(String text, String complaint) {
        assertThatThrownBy(() -> Dbc.parse(text.replace('~', '\n'), "a.dbc"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    private static DbcMessage message(String text) {
        return Dbc.parse(HEAD + text, "a.dbc").messages().get(0);
    }
}
