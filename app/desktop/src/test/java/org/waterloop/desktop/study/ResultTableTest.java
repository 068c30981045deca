package org.waterloop.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ElementId;

class ResultTableTest {
    @Test
    void anElementFindsItsOwnRowOrElseOneThatHoldsIt() {
        ResultTable<String> table = ResultTable.of("", List.of(), List.of("a b", "b", "c"))
                .about(row -> Stream.of(row.split(" ")).map(ElementId::link).toList());
        List<Integer> sorted = List.of(2, 0, 1);

        assertThat(table.lineOf(ElementId.link("a"), sorted)).hasValue(1);
        assertThat(table.lineOf(ElementId.link("b"), sorted)).hasValue(2);
        assertThat(table.lineOf(ElementId.node("a"), sorted)).isEmpty();
    }
}
