package org.hotlap.car;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharedTest {
    @Test
    void equalCarsShareTheirTablesAndOthersDoNot() {
        var engine = new CarModel(CarFile.load("av21")).engine();
        assertThat(new CarModel(CarFile.load("av21")).engine()).isSameAs(engine);
        assertThat(new CarModel(CarFile.load("av21-sim2021")).engine()).isNotSameAs(engine);
    }
}
