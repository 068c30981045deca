package org.waterloop.desktop.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;

class TimeOfDayTest extends StreetFixture {
    @Test
    void theClockOfASequenceNamesTheSituation() {
        project.apply(
                "Sequence",
                new Edit.Batch(List.of(
                        new Edit.SetOption<>(Options.IN_SEQUENCE, true),
                        new Edit.Add(Table.SITUATIONS, ChangeSituation.of("peak", null), Edit.Add.LAST))));
        calculate();
        Situation shown = outcome.situation().getValue();

        assertThat(TimeOfDay.withDay(shown.atPeriod(0))).isEqualTo("0:00  No situation yet");
        assertThat(TimeOfDay.withDay(shown.atPeriod(1))).isEqualTo("1:00  Situation peak");
    }
}
