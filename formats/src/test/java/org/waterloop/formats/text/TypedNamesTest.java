package org.waterloop.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Message;

class TypedNamesTest {
    @Test
    void letterCaseCountsOnlyBetweenNamesThatDifferInNothingElse() {
        TypedNames<Integer> names = TypedNames.positionsIn(List.of("Ash", "ASH", "Elm", "Elm"));
        assertThat(names.find("ASH")).contains(1);
        assertThat(names.find("ash")).isEmpty();
        assertThat(names.find("elm")).contains(2);
        assertThatThrownBy(() -> names.require("Oak", Message.of("a node")))
                .hasMessageContaining("Oak is not the name of a node");
    }
}
