package org.waterloop.quality;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;
import org.waterloop.model.Times;

/** Lets the water in pipes and tanks age or react, by one explicit step for each transport step. */
final class Reactor {
    private static final double HOUR = Times.HOUR;

    /** The least share of a substance that may be left after a step that is taken in a batch. */
    private static final double FASTEST = 0.5;

    /** Results are kept in single precision, which ends a little above this. */
    private static final double HIGHEST = 1e38;

    private final Network network;
    private final Ledger ledger;

    private final double[] volume;
    private final boolean ages;
    private final boolean chemical;
    private final BulkKinetics inPipes;
    private final BulkKinetics inTanks;
    final WallKinetics wall;
    private final double globalBulk;
    private final double[] bulk;
    private final boolean[] reacts;
    private boolean changesPipes;
    private @Nullable ElementId tooFast;
    /** The size of each pipe's mean change in concentration per second, in the last step. */
    final float[] rate;

    Reactor(Network network, QualityKind kind, double[] volume, Ledger ledger) {
        this.network = network;
        this.volume = volume;
        this.ledger = ledger;
        Options options = network.model().options();
        ages = kind == QualityKind.AGE;
        chemical = kind == QualityKind.CHEMICAL;
        inPipes = new BulkKinetics(options.get(Options.BULK_ORDER), options.get(Options.LIMITING_POTENTIAL));
        inTanks = new BulkKinetics(options.get(Options.TANK_ORDER), options.get(Options.LIMITING_POTENTIAL));
        globalBulk = options.get(Options.BULK_COEFFICIENT);
        Pipe[] pipes = IntStream.range(0, network.pipeCount())
                .mapToObj(link -> (Pipe) network.link(link))
                .toArray(Pipe[]::new);
        wall = new WallKinetics(pipes, options);
        bulk = Arrays.stream(pipes)
                .mapToDouble(pipe -> Objects.requireNonNullElse(pipe.reactions().bulk(), globalBulk))
                .toArray();
        reacts = new boolean[network.linkCount()];
        boolean any = false;
        for (int pipe = 0; pipe < pipes.length; pipe++) {
            reacts[pipe] = isReactive(pipe);
            any |= reacts[pipe];
        }
        changesPipes = any;
        rate = new float[network.linkCount()];
    }

    private boolean isReactive(int pipe) {
        return volume[pipe] > 0 && (ages || (chemical && (bulk[pipe] != 0 || wall.reacts(pipe))));
    }

    /** For a pipe that has another size or roughness, and has its new volume. */
    void alter(int link, Pipe pipe) {
        wall.alter(link, pipe);
        reacts[link] = isReactive(link);
        changesPipes |= reacts[link];
    }

    /** Whether water that stands still in pipes changes. */
    boolean changesPipes() {
        return changesPipes;
    }

    void follow(float[] flow) {
        if (chemical) {
            wall.follow(flow);
        }
    }

    /** Whether the substance forms in a pipe whose water has none. */
    boolean formsIn(int pipe) {
        return inPipes.rate(bulk[pipe], 0) > 0 || wall.rate(pipe, 0) > 0;
    }

    boolean formsIn(Tank tank) {
        return inTanks.rate(coefficientOf(tank), 0) > 0;
    }

    private double coefficientOf(Tank tank) {
        return Objects.requireNonNullElse(tank.bulkCoefficient(), globalBulk);
    }

    boolean reacts(int link) {
        return reacts[link];
    }

    /** Tells the batch how the link's water changes in a step; false if that is not alike for all parcels, or too fast to be undone. */
    boolean prepare(int link, Batch batch) {
        batch.term = reacts[link] && ages ? batch.seconds / HOUR : 0;
        if (!reacts[link] || ages) {
            batch.factor = 1;
            return true;
        }
        batch.factor = 1 + (bulk[link] + wall.rate(link, 1)) * batch.seconds;
        return (bulk[link] == 0 || inPipes.isProportional())
                && wall.isProportional(link)
                && batch.factor > FASTEST
                && batch.factor < 1 / FASTEST
                && batch.factor != 1;
    }

    /** Enters what a link that was prepared has done in the batch. */
    void book(int link, Batch batch) {
        if (batch.factor == 1) {
            ledger.reacted -= volume[link] * batch.steps * batch.term;
            return;
        }
        if (!(batch.lastMass <= HIGHEST * volume[link])) {
            throw runaway(idOf(link));
        }
        ledger.reacted += batch.summedMass * (1 - batch.factor);
        ledger.bulk += Math.abs(bulk[link]) * batch.seconds * batch.summedMass;
        ledger.wall += Math.abs(wall.rate(link, 1)) * batch.seconds * batch.summedMass;
        rate[link] = (float) (Math.abs(1 - batch.factor) * batch.lastMass / (volume[link] * batch.seconds));
    }

    /** One step, for any link. */
    void react(int link, Parcels parcels, double seconds) {
        if (reacts[link] && ages) {
            parcels.scale(1, seconds / HOUR);
            ledger.reacted -= volume[link] * seconds / HOUR;
        } else if (reacts[link]) {
            reactByParcel(link, parcels, seconds);
        }
    }

    private void reactByParcel(int pipe, Parcels parcels, double seconds) {
        double changed = 0;
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            double before = parcels.quality(parcel);
            double inBulk = inPipes.change(bulk[pipe], before, seconds);
            double atWall = wall.rate(pipe, before) * seconds;
            double after = Math.max(0, before + inBulk + atWall);
            if (!(after <= HIGHEST)) {
                throw runaway(idOf(pipe));
            }
            if (tooFast == null && (inPipes.exhausts(inBulk, before) || wall.exhausts(atWall, before))) {
                tooFast = idOf(pipe);
            }
            double size = parcels.volume(parcel);
            parcels.setQuality(parcel, after);
            ledger.reacted += (before - after) * size;
            ledger.bulk += Math.abs(inBulk) * size;
            ledger.wall += Math.abs(atWall) * size;
            changed += Math.abs(after - before) * size;
        }
        rate[pipe] = (float) (changed / (volume[pipe] * seconds));
    }

    /** What a volume of water in a tank becomes. */
    double reactInTank(Tank tank, double quality, double size, double seconds) {
        double after = ages ? quality + seconds / HOUR : quality;
        if (chemical) {
            double change = inTanks.change(coefficientOf(tank), quality, seconds);
            after = Math.max(0, quality + change);
            if (!(after <= HIGHEST)) {
                throw runaway(ElementId.node(tank.id()));
            }
            if (tooFast == null && inTanks.exhausts(change, quality)) {
                tooFast = ElementId.node(tank.id());
            }
            ledger.tank += Math.abs(change) * size;
        }
        ledger.reacted += (quality - after) * size;
        return after;
    }

    /** The first pipe or tank in which one step took a reaction to its end, since this was last asked. */
    Optional<ElementId> takeTooFast() {
        Optional<ElementId> found = Optional.ofNullable(tooFast);
        tooFast = null;
        return found;
    }

    private ElementId idOf(int link) {
        return ElementId.link(network.link(link).id());
    }

    private static ProblemException runaway(ElementId place) {
        return new ProblemException(Problem.error(
                        "the concentration in {0} grows without bound; check the signs, sizes and orders of the reactions",
                        place)
                .about(place));
    }
}
