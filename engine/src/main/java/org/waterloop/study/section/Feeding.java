package org.waterloop.study.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.waterloop.model.Junction;

/**
 * One shortest way from a source to each part that has any. A shutdown can only dry out what lies behind it in this tree,
 * which spares a search of the whole network for each section. It is immutable.
 */
final class Feeding {
    private final Plumbing plumbing;
    private final double[] demands;
    private final int[] feeder;
    private final BitSet fed = new BitSet();

    Feeding(Plumbing plumbing) {
        this.plumbing = plumbing;
        demands = UsualDemand.in(plumbing.model);
        feeder = new int[plumbing.partCount];
        Arrays.fill(feeder, Plumbing.NONE);
        Parts reached = new Parts();
        IntStream.range(0, plumbing.nodeCount).filter(this::isSource).forEach(reached::add);
        for (int index = 0; index < reached.size(); index++) {
            int part = reached.get(index);
            fed.set(part);
            for (int joint : plumbing.jointsOf(part)) {
                int other = plumbing.across(joint, part);
                if (plumbing.passes(joint, part) && reached.add(other)) {
                    feeder[other] = part;
                }
            }
        }
    }

    boolean isSource(int part) {
        return plumbing.isNode(part)
                && (plumbing.element(part) instanceof Junction ? demands[part] < 0 : !plumbing.isOutlet(part));
    }

    /** Whether the part has water while all valves are open. */
    boolean isFed(int part) {
        return fed.get(part);
    }

    /** What a part has to lose, in m³/s. */
    double demand(int part) {
        return plumbing.isNode(part) && fed.get(part) ? Math.max(0, demands[part]) : 0;
    }

    /** The other parts that lose their water when these are out. */
    BitSet driedBy(Parts out) {
        Parts behind = new Parts();
        out.stream().forEach(behind::add);
        for (int index = 0; index < behind.size(); index++) {
            int part = behind.get(index);
            for (int joint : plumbing.jointsOf(part)) {
                if (feeder[plumbing.across(joint, part)] == part) {
                    behind.add(plumbing.across(joint, part));
                }
            }
        }
        Parts refed = new Parts();
        behind.stream()
                .filter(part -> !out.has(part) && isFedFromOutside(part, behind))
                .forEach(refed::add);
        for (int index = 0; index < refed.size(); index++) {
            int part = refed.get(index);
            for (int joint : plumbing.jointsOf(part)) {
                int other = plumbing.across(joint, part);
                if (behind.has(other) && !out.has(other) && plumbing.passes(joint, part)) {
                    refed.add(other);
                }
            }
        }
        BitSet dry = new BitSet();
        behind.stream().filter(part -> !out.has(part) && !refed.has(part)).forEach(dry::set);
        return dry;
    }

    private boolean isFedFromOutside(int part, Parts behind) {
        for (int joint : plumbing.jointsOf(part)) {
            int other = plumbing.across(joint, part);
            if (fed.get(other) && !behind.has(other) && plumbing.passes(joint, other)) {
                return true;
            }
        }
        return false;
    }
}
