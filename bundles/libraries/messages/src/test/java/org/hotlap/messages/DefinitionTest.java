package org.hotlap.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTest {
    private static final String IDL = """
            #include "builtin_interfaces/msg/Time.idl"
            module demo { module msg {
              typedef short short__2[2];
              module Lap_Constants { const string NOTE = "a ; b"; };
              @verbatim (language="comment", text="one (or" "two")
              struct Lap {
                builtin_interfaces::msg::Time stamp; // the start
                @default (value=1) short__2 sectors;
                sequence<wstring<8>, 3> drivers;
                unsigned long long count;
              };
            }; };
            """;
    private static final String MSG =
            "builtin_interfaces/Time stamp\nint16[2] sectors\nwstring<=8[<=3] drivers\nuint64 count 1\n";
    private static final String BYTES = "00010000" + "0700000000000000" + "0100ffff" + "01000000"
            + "020000004a000000f6000000" + "00000000" + "ffffffffffffffff";

    private static Map<String, Object> read(String text) {
        var values = new LinkedHashMap<String, Object>();
        new Definition("demo/msg/Lap", text).read(ByteBuffer.wrap(HexFormat.of().parseHex(BYTES)), values::put);
        return values;
    }

    @ParameterizedTest
    @ValueSource(strings = {IDL, MSG})
    void bothLanguagesGiveTheSameFields(String text) {
        assertThat(read(text))
                .hasToString(
                        "{stamp.sec=7, stamp.nanosec=0, sectors[0]=1, sectors[1]=-1, drivers[0]=Jö, count=18446744073709551615}");
    }

    @Property(seed = "1", tries = 2000)
    void aDamagedDefinitionIsReadOrRefused(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var text = new StringBuilder(random.nextBoolean() ? IDL : MSG);
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(12), String.valueOf(IDL.charAt(random.nextInt(IDL.length()))));
        assertThat(catchThrowable(() -> read(text.toString())))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(MalformedMessageException.class));
    }

    @Test
    void nestingWithoutEndIsRefused() {
        assertThatThrownBy(() -> read("module a {\n".repeat(100_000))).isInstanceOf(MalformedMessageException.class);
        assertThatThrownBy(() -> read("Lap inner")).hasMessageContaining("nested");
    }
}
