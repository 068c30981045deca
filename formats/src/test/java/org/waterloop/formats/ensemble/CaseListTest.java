package org.waterloop.formats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Mutations;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

class CaseListTest {
    private static final Model MODEL = Model.builder()
            .add(Reservoir.of("Lake", 50))
            .add(Junction.of("Ash", 0, Demand.of(0.001)))
            .add(Junction.of("ALLEY1", 0))
            .add(Junction.of("Old Mill", 0, Demand.of(0.002)))
            .add(Junction.of("Idle", 0, Demand.of(0.002).withPattern("off")))
            .add(Table.PATTERNS, org.waterloop.model.Pattern.of("off", 0, 0))
            .set(Options.STOP, Duration.ofHours(24))
            .build();

    private static CaseList read(CaseFormat format, String text) {
        return CaseList.of("cases", text, format, MODEL);
    }

    private static String spelled(CaseList cases, int number) {
        return cases.sources(number).stream()
                .map(slot -> MODEL.nodes().get(slot.places()[0]).id() + " " + slot.kind() + " " + slot.strength() + " "
                        + slot.start() + " " + slot.stop())
                .collect(Collectors.joining(", "));
    }

    private static List<String> places(String text) {
        CaseList cases = read(CaseFormat.TSG, text);
        return IntStream.range(0, cases.size())
                .mapToObj(number -> spelled(cases, number).replace(" MASS 1.0 0 60", ""))
                .toList();
    }

    @Test
    void keywordsStandForJunctionsOnly() {
        assertThat(places("all MASS 1 0 60")).containsExactly("Ash", "ALLEY1", "Old Mill", "Idle");
        assertThat(places("NZD MASS 1 0 60\n\nALLEY1 mass 1 0 60 ; one node\nlake \"Old Mill\" MASS 1 0 60"))
                .containsExactly("Ash", "Old Mill", "ALLEY1", "Lake, Old Mill");
    }

    @Test
    void theLastPlaceChangesFastest() {
        assertThat(places("NZD NZD MASS 1 0 60"))
                .containsExactly("Ash, Ash", "Ash, Old Mill", "Old Mill, Ash", "Old Mill, Old Mill");
    }

    @Test
    void millionsOfCasesAreNotSpelledOut() {
        CaseList cases = read(CaseFormat.TSG, "ALL ".repeat(13) + "MASS 1 0 60");
        assertThat(cases.size()).isEqualTo(1 << 26);
        assertThat(cases.sources((1 << 26) - 2).stream().map(slot -> slot.places()[0]))
                .endsWith(4, 4, 3);
        assertThatThrownBy(() -> read(CaseFormat.TSG, "ALL ".repeat(99) + "MASS 1 0 60"))
                .hasMessageStartingWith("cases:1: with this line there are more than");
    }

    @Test
    void eachSourceOfATsiLineHasItsOwnTypeAndTimes() {
        CaseList cases = read(CaseFormat.TSI, "Ash 3 0 2.5e+00 60 120\tLake 0 0 1,5 0 86400\r\nIdle 2 0 1 0 0");
        assertThat(spelled(cases, 0)).isEqualTo("Ash FLOW_PACED 2.5 60 120, Lake CONCENTRATION 1.5 0 86400");
        assertThat(spelled(cases, 1)).isEqualTo("Idle SETPOINT 1.0 0 0");
    }

    @Test
    void aDeclarationSettlesThousands() {
        assertThat(spelled(read(CaseFormat.TSG, "# decimals: comma\nAsh CONCEN 1,250 0 3.600"), 0))
                .isEqualTo("Ash CONCENTRATION 1.25 0 3600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TSG | Elm MASS 1 0 60        | Elm is not the name of a node
            TSG | Ash MASS 1 0           | expected one or more places
            TSG | Ash HEAT 1 0 60        | not HEAT
            TSG | Ash MASS BIO 1 0 60    | a species, such as BIO
            TSG | Ash MASS -1 0 60       | not -1
            TSG | Ash MASS 1,250 0 60    | 1,250 may have a thousands separator
            TSG | Ash MASS 1 0 7.000     | 7.000 may have a thousands separator
            TSG | Ash MASS 1 0 1:30      | whole seconds
            TSG | Ash MASS 1 90 60       | stops at 60 s, before it starts at 90 s
            TSG | Ash MASS 1 0 86401     | 86401 s lies past the end of the run
            TSI | Ash 1 0 1 0            | this line has 5
            TSI | Ash 4 0 1 0 60         | not 4
            TSI | Ash 1 2 1 0 60         | the species must be 0
            TSI | ALL 1 0 1 0 60         | ALL is not the name of a node
            """)
    void everyBadLineIsNamed(CaseFormat format, String line, String cause) {
        assertThatThrownBy(() -> read(format, "; cases\n" + line + "\n" + line))
                .hasMessageStartingWith("cases:2: ")
                .hasMessageContaining("\ncases:3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileWithoutCasesIsRefused() {
        assertThatThrownBy(() -> read(CaseFormat.TSG, "; nothing")).hasMessage("cases: the file holds no cases");
    }

    @ParameterizedTest
    @CsvSource({"TSG, NZD Ash MASS 100 0 3600", "TSI, Ash 1 0 100 0 3600 Lake 0 0 1.5 60 120"})
    void aDamagedFileGivesCasesOrProblems(CaseFormat format, String line) {
        Mutations.ofText((line + "\n").repeat(3), 200, text -> {
            try {
                CaseList cases = read(format, text);
                assertThat(cases.sources(cases.size() - 1)).isNotEmpty();
            } catch (ProblemException refused) {
                assertThat(refused.problems()).allMatch(problem -> problem.place() != null);
            }
        });
    }
}
