package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;

class FingerprintTest {
    private static final Junction USER = Junction.of("a", 0, Demand.of(0.01));
    private static final Tank TANK = Tank.of("t", 0, new TankLevels(2, 1, 3), TankShape.cylinder(5));
    private static final ChangeSituation NOON = ChangeSituation.of("noon", Duration.ofHours(12));
    private static final Model PLAIN = Model.builder().add(USER).add(TANK).build();
    private static final Model CHANGING = PLAIN.with(Table.SITUATIONS, NOON);

    private static Model changing(NewValue.Kind kind) {
        return PLAIN.with(Table.SITUATIONS, NOON.withValues(List.of(new NewValue(kind, "a", 1))));
    }

    @Test
    void noticesWhatChangesTheFlows() {
        assertThat(Stream.of(
                                PLAIN,
                                CHANGING,
                                changing(NewValue.Kind.DEMAND),
                                CHANGING.with(USER.withGroup("north")),
                                CHANGING.with(
                                        USER.withDemands(List.of(Demand.of(0.01).withGroup("north")))),
                                PLAIN.with(USER.withGroup("fixed")),
                                PLAIN.with(USER.withPressureThreshold(0.0)),
                                PLAIN.with(TANK.withInflow(0.01)),
                                PLAIN.with(TANK.withMaximumChange(0.0)),
                                PLAIN.with(Options.CYCLES, 2))
                        .map(model -> Arrays.toString(Fingerprint.of(model))))
                .doesNotHaveDuplicates();
    }

    @Test
    void passesOverWhatDoesNot() {
        assertThat(Fingerprint.of(PLAIN.with(USER.withGroup("north")))).isEqualTo(Fingerprint.of(PLAIN));
        assertThat(Fingerprint.of(changing(NewValue.Kind.SOURCE))).isEqualTo(Fingerprint.of(CHANGING));
    }
}
