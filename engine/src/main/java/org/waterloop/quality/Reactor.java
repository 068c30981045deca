package org.waterloop.quality;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;

/** Lets the water in pipes and tanks age or react, by one explicit step for each transport step. */
final class Reactor {
    private static final double HOUR = 3600;

    private final Ledger ledger;
    private final Parcels[] contents;
    private final double[] volume;
    private final boolean ages;
    private final boolean chemical;
    private final BulkKinetics inPipes;
    private final BulkKinetics inTanks;
    private final WallKinetics wall;
    private final double globalBulk;
    private final double[] bulk;
    private final int[] reactingPipes;
    /** The size of each pipe's mean change in concentration per second, in the last step. */
    final float[] rate;

    Reactor(Network network, Parcels[] contents, double[] volume, Ledger ledger) {
        this.contents = contents;
        this.volume = volume;
        this.ledger = ledger;
        Options options = network.model().options();
        ages = options.get(Options.QUALITY) == QualityKind.AGE;
        chemical = options.get(Options.QUALITY) == QualityKind.CHEMICAL;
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
        reactingPipes = IntStream.range(0, pipes.length)
                .filter(pipe -> volume[pipe] > 0 && (ages || (chemical && (bulk[pipe] != 0 || wall.reacts(pipe)))))
                .toArray();
        rate = new float[network.linkCount()];
    }

    /** Whether water that stands still in pipes changes. */
    boolean changesPipes() {
        return reactingPipes.length > 0;
    }

    void follow(float[] flow) {
        if (chemical) {
            wall.follow(flow);
        }
    }

    void reactInPipes(double seconds) {
        for (int pipe : reactingPipes) {
            if (ages) {
                contents[pipe].scale(1, seconds / HOUR);
                ledger.reacted -= volume[pipe] * seconds / HOUR;
            } else if ((bulk[pipe] == 0 || inPipes.isProportional()) && wall.isProportional(pipe)) {
                reactInProportion(pipe, seconds);
            } else {
                reactByParcel(pipe, seconds);
            }
        }
    }

    private void reactInProportion(int pipe, double seconds) {
        double atWall = wall.rate(pipe, 1);
        double factor = Math.max(0, 1 + (bulk[pipe] + atWall) * seconds);
        double mass = contents[pipe].scale(factor, 0);
        ledger.reacted += mass * (1 - factor);
        ledger.bulk += Math.abs(bulk[pipe]) * seconds * mass;
        ledger.wall += Math.abs(atWall) * seconds * mass;
        rate[pipe] = (float) (Math.abs(1 - factor) * mass / (volume[pipe] * seconds));
    }

    private void reactByParcel(int pipe, double seconds) {
        Parcels parcels = contents[pipe];
        double changed = 0;
        for (int parcel = 0; parcel < parcels.count(); parcel++) {
            double before = parcels.quality(parcel);
            double inBulk = inPipes.rate(bulk[pipe], before) * seconds;
            double atWall = wall.rate(pipe, before) * seconds;
            double after = Math.max(0, before + inBulk + atWall);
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
            double change =
                    inTanks.rate(Objects.requireNonNullElse(tank.bulkCoefficient(), globalBulk), quality) * seconds;
            after = Math.max(0, quality + change);
            ledger.tank += Math.abs(change) * size;
        }
        ledger.reacted += (quality - after) * size;
        return after;
    }
}
