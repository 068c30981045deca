package org.waterloop.desktop.stations;

import java.util.Locale;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Dimension;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.simulation.Account;

/** What the Pumping Cost tab can show of an account. */
enum CostFigure {
    FLOW(1),
    HYDRAULIC_POWER(1),
    ELECTRIC_POWER(1),
    EFFICIENCY(0),
    PRESENT_COST(2),
    HYDRAULIC_ENERGY(0),
    ELECTRIC_ENERGY(0),
    PEAK(1),
    VOLUME(0),
    RUNNING(1),
    COST(2),
    MEAN_COST(2);

    private final int decimals;

    CostFigure(int decimals) {
        this.decimals = decimals;
    }

    /** Whether it is added up from the start, or else holds at one time. */
    boolean isTotal() {
        return compareTo(HYDRAULIC_ENERGY) >= 0;
    }

    int decimals() {
        return decimals;
    }

    String heading(Units units) {
        String symbol = unit(units).symbol();
        return Messages.get("stations.figure." + name().toLowerCase(Locale.ROOT), symbol);
    }

    /** In the unit of its heading. */
    double of(Account.Entry entry, Units units) {
        Account.Totals totals = entry.soFar();
        return unit(units)
                .fromModel(
                        switch (this) {
                            case FLOW -> entry.flow();
                            case HYDRAULIC_POWER -> entry.hydraulicPower();
                            case ELECTRIC_POWER -> entry.electricPower();
                            case EFFICIENCY -> entry.efficiency();
                            case PRESENT_COST -> entry.costPerVolume();
                            case HYDRAULIC_ENERGY -> totals.hydraulicEnergy();
                            case ELECTRIC_ENERGY -> totals.electricEnergy();
                            case PEAK -> totals.peakPower();
                            case VOLUME -> totals.volume();
                            case RUNNING -> totals.runningSeconds();
                            case COST -> totals.cost();
                            case MEAN_COST -> totals.costPerVolume();
                        });
    }

    private Unit unit(Units units) {
        Unit volume = units.unit(Dimension.VOLUME);
        return switch (this) {
            case FLOW -> units.unit(Dimension.FLOW);
            case HYDRAULIC_POWER, ELECTRIC_POWER, PEAK -> units.unit(Dimension.ELECTRIC_POWER);
            case EFFICIENCY -> units.unit(Dimension.SHARE);
            case HYDRAULIC_ENERGY, ELECTRIC_ENERGY -> Unit.KILOWATT_HOUR;
            case VOLUME -> volume;
            case RUNNING -> units.unit(Dimension.TIME);
            case COST -> Unit.NONE;
            case PRESENT_COST, MEAN_COST -> new Unit(volume.symbol(), 1 / volume.toModel(1000));
        };
    }
}
