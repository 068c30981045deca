package org.waterloop.formats.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Formats;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Trigger;

class ControlTextTest {
    private static final Model TOWN = Formats.read(
                    Path.of(System.getProperty("waterloop.root"), "sample-projects/tutorial/TUTORIAL.PRO"))
            .orThrow();
    private static final ControlText ALEID = new ControlText(TOWN, true);
    private static final ControlText EPANET = new ControlText(TOWN, false);
    private static final RuleText RULES = new RuleText(TOWN, false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINK POMP OPEN AT TIME 30:15",
                "LINK POMP 0.8 AT CLOCKTIME 6:30 PM DISABLED ; at night; één",
                "LINK POMP CLOSED IF NODE TOREN ABOVE 42.5",
                "LINK POMP CLOSED IF LINK POMP BELOW -12 DISABLED",
                "TANK TOREN 41 AT TIME 6:00"
            })
    void aControlIsWrittenAsItWasTypedInBothFormats(String line) {
        for (ControlText text : List.of(ALEID, EPANET)) {
            assertThat(text.read(line).errors()).isEmpty();
            assertThat(text.write(text.read(line).items())).containsExactly(line);
        }
    }

    @Test
    void theLimitAtATankIsAHeadForAleidAndALevelForEpanet() {
        List<Control> head =
                ALEID.read("link pomp closed if node toren above 4,5").items();
        List<Control> level =
                EPANET.read("PUMP POMP CLOSED IF TANK TOREN ABOVE 4.5").items();

        assertThat(head.get(0).trigger()).isEqualTo(new Trigger.Head("TOREN", Trigger.Side.ABOVE, 4.5));
        assertThat(level.get(0).trigger()).isEqualTo(new Trigger.Pressure("TOREN", Trigger.Side.ABOVE, 4.5));
        assertThat(EPANET.write(head)).containsExactly("LINK POMP CLOSED IF NODE TOREN HEAD ABOVE 4.5");
        assertThat(ALEID.write(level)).containsExactly("LINK POMP CLOSED IF NODE TOREN LEVEL ABOVE 4.5");
        assertThat(EPANET.read(EPANET.write(head).get(0)).items()).isEqualTo(head);
        assertThat(ALEID.read(ALEID.write(level).get(0)).items()).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LINK PMP OPEN AT TIME 1 | link PMP does not exist",
                "LINK POMP OPEN WHEN | expected AT or IF, not WHEN",
                "LINK POMP ACTIVE AT TIME 1 | POMP is no valve, so it can only be open or closed",
                "LINK POMP OPEN IF NODE TOREN ABOVE 4 m | expected the end of the line, not m",
                "; a note | a comment belongs behind a control, on the same line",
                "[RULES] | leave the header [RULES] out"
            })
    void aMistakeHasItsLineAndCause(String line, String cause) {
        assertThat(EPANET.read("LINK POMP OPEN AT TIME 1\n" + line).errors())
                .map(Problem::toString)
                .containsExactly("text:2: " + cause);
    }

    @Test
    void aRuleIsWrittenAsItWasTyped() {
        String text = """
                RULE night
                IF NODE TOREN LEVEL < 2
                OR SYSTEM CLOCKTIME >= 22:00
                THEN LINK POMP STATUS IS OPEN
                ELSE LINK POMP SETTING IS 0.5
                PRIORITY 2""";

        assertThat(RULES.read(text).errors()).isEmpty();
        assertThat(RULES.write(RULES.read(text).items())).containsExactly(text);
    }

    @Test
    void aRuleThatIsUnfinishedOrWouldLoseWordsIsRefused() {
        String start = "RULE 1\nIF SYSTEM TIME > 2";

        assertThat(RULES.read(start).errors())
                .map(Problem::toString)
                .containsExactly("text:1: it needs a condition and an action");
        assertThat(RULES.read(start + "\nTHEN LINK POMP STATUS IS OPEN ; why").errors())
                .map(Problem::toString)
                .containsExactly("text:3: a rule cannot hold a comment; leave out ; why");
    }
}
