package org.waterloop.simulation;

import java.util.Arrays;
import java.util.List;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.operation.Storage;
import org.waterloop.simulation.operation.TankLevel;

/** Spots the two ways in which whole steps at a steady flow misjudge a tank, so that the user can ask for better. */
final class TankWatch {
    /** A change in level of this many metres in one step is worth a warning. */
    private static final double NOTICEABLE = 0.25;

    private static final int SWINGS = 3;

    private final Hydraulics hydraulics;
    private final List<TankLevel> tanks;
    private final Findings findings;
    private final Unit length;
    private final double[] heads;
    private final boolean[] blocked;
    private final double[] lastChange;
    private final int[] reversals;
    private int commands;

    TankWatch(Hydraulics hydraulics, Storage storage, Findings findings) {
        this.hydraulics = hydraulics;
        this.findings = findings;
        tanks = storage.tanks();
        length = Units.of(hydraulics.network().model().options()).unit(Dimension.LENGTH);
        heads = new double[tanks.size()];
        blocked = new boolean[heads.length];
        lastChange = new double[heads.length];
        reversals = new int[heads.length];
    }

    void beforeStep() {
        for (int index = 0; index < heads.length; index++) {
            heads[index] = tanks.get(index).head();
            blocked[index] = hydraulics.hasLinkIn(
                            LinkState.BLOCKED_BY_TANK, tanks.get(index).node())
                    && (tanks.get(index).isFull() || tanks.get(index).isEmpty());
        }
        if (commands != hydraulics.commandCount()) {
            commands = hydraulics.commandCount();
            Arrays.fill(reversals, 0);
        }
    }

    void afterStep(long start) {
        for (int index = 0; index < heads.length; index++) {
            double change = tanks.get(index).head() - heads[index];
            boolean large = Math.abs(change) > NOTICEABLE;
            reversals[index] = large && !blocked[index] && change * lastChange[index] < 0 ? reversals[index] + 1 : 0;
            lastChange[index] = change;
            if (large && blocked[index]) {
                warn(
                        start,
                        index,
                        change < 0
                                ? "the inlet of full tank {0} stays shut for a whole step, in which it falls by {1} {2}; --accurate keeps it full"
                                : "the outlet of empty tank {0} stays shut for a whole step, in which it rises by {1} {2}; --accurate passes that water on",
                        change);
            } else if (reversals[index] >= SWINGS) {
                warn(
                        start,
                        index,
                        "the level of tank {0} swings by {1} {2} from step to step, so the steps may be too long; --accurate shortens them",
                        change);
            }
        }
    }

    private void warn(long time, int index, String template, double change) {
        String id = tanks.get(index).tank().id();
        findings.note(
                time,
                List.of(template, id),
                () -> Problem.warning(
                                template,
                                id,
                                Math.round(100 * length.fromModel(Math.abs(change))) / 100.0,
                                length.symbol())
                        .about(ElementId.node(id)));
    }
}
