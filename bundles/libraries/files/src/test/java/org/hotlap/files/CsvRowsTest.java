package org.hotlap.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvRowsTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        var rows = new CsvRows()
                .text("=1+1")
                .text("a,\"b\"")
                .number(-0.00004, 4)
                .number(-1.5)
                .end();
        assertThat(rows).hasToString("'=1+1,\"a,\"\"b\"\"\",0.0000,-1.5\n");
    }
}
