package org.waterloop.formats.aleid;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Keywords;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Dimension;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.LinkFields;

/** Reads and writes pipes, pumps, hydrants and valves. */
final class LinkSections {
    static final Keywords<ValveType> VALVE_TYPES =
            Keywords.ofNames(ValveType.PRV, ValveType.PSV, ValveType.PBV, ValveType.FCV, ValveType.TCV);

    private static final String PIPES = "PIPES";
    private static final String PUMPS = "PUMPS";
    private static final String HYDRANTS = "HYDRANTS";
    private static final String VALVES = "VALVES";
    private static final String CHECK_VALVE = "CV";

    private LinkSections() {}

    static void read(Draft draft) {
        for (Row row : draft.rows(PIPES, PUMPS, HYDRANTS, VALVES)) {
            Limits.checkName(row);
            Route route = CommonRows.route(row);
            Link link = route == null ? null : link(row, route);
            if (link != null) {
                draft.links().declare(link.withRemarks(row.remarks()), row);
            }
        }
    }

    private static @Nullable Link link(Row row, Route route) {
        if (row.section().equals(PIPES)) {
            return pipe(row, route);
        }
        if (row.section().equals(VALVES)) {
            row.endsAt(7);
            return CommonRows.valve(row, route, VALVE_TYPES);
        }
        row.endsAt(4);
        if (row.section().equals(PUMPS)) {
            return Pump.ofPower(row.word(0), route.from(), route.to(), 0)
                    .withCurve(Codes.reference(row, 3, Table.PUMP_CURVES));
        }
        String curve = Codes.reference(row, 3, Table.HYDRANT_CURVES);
        return Hydrant.of(row.word(0), route.from(), route.to(), Objects.requireNonNullElse(curve, Codes.NONE));
    }

    private static Pipe pipe(Row row, Route route) {
        double diameter = row.value(3, LinkFields.DIAMETER);
        double length = row.value(4, LinkFields.LENGTH);
        double roughness = row.value(5, LinkFields.ROUGHNESS);
        int last = row.is(6, CHECK_VALVE) ? 6 : 7;
        double minorLoss = last == 6 ? 0 : row.value(6, LinkFields.MINOR_LOSS, 0);
        boolean checkValve = row.has(last) && CommonRows.expect(row, last, CHECK_VALVE);
        row.endsAt(last + 1);
        return Pipe.of(row.word(0), route.from(), route.to(), length, diameter, roughness)
                .withMinorLoss(minorLoss)
                .withCheckValve(checkValve);
    }

    static List<Block> blocks(Model model, Units units) {
        return List.of(
                Block.declaring(PIPES, model.links(), Pipe.class, pipe -> phrase(pipe, units)),
                Block.declaring(
                        PUMPS,
                        model.links(),
                        Pump.class,
                        pump -> CommonRows.start(pump).and(Codes.word(pump.curve()))),
                Block.declaring(
                        HYDRANTS,
                        model.links(),
                        Hydrant.class,
                        hydrant -> CommonRows.start(hydrant).andName(hydrant.curve())),
                Block.declaring(VALVES, model.links(), Valve.class, valve -> CommonRows.phrase(valve, units)));
    }

    private static Phrase phrase(Pipe pipe, Units units) {
        Phrase phrase = CommonRows.start(pipe)
                .and(units, Dimension.DIAMETER, pipe.diameter())
                .and(units, Dimension.LENGTH, pipe.length())
                .and(units, Dimension.ROUGHNESS, pipe.roughness())
                .and(Numbers.format(pipe.minorLoss()));
        return pipe.checkValve() ? phrase.and(CHECK_VALVE) : phrase;
    }
}
