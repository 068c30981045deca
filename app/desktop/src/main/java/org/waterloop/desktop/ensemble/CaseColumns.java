package org.waterloop.desktop.ensemble;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdOrigin;
import org.waterloop.model.Dimension;
import org.waterloop.model.Times;

/** The columns that say what a case is, for tables whose rows are the numbers of cases. */
final class CaseColumns {
    private CaseColumns() {}

    static List<ResultColumn<Integer>> naming(Database database) {
        List<ResultColumn<Integer>> columns = new ArrayList<>();
        columns.add(ResultColumn.count(Messages.get("ensemble.case"), number -> number));
        if (database.erd().groupCount() > 1) {
            columns.add(ResultColumn.text(Messages.get("ensemble.group"), database::groupName));
        }
        columns.add(ResultColumn.text(
                Messages.get(hasSources(database) ? "ensemble.sources" : "ensemble.inputFiles"),
                number -> String.join(", ", database.origin(number))));
        return columns;
    }

    static List<ResultColumn<Integer>> all(Database database) {
        List<ResultColumn<Integer>> columns = naming(database);
        if (hasSources(database)) {
            if (database.hasSeveralSpecies()) {
                columns.add(ofSources(database, "ensemble.species", source -> database.speciesName(source.species())));
            }
            columns.add(ofSources(database, "ensemble.kind", source -> kindOf(source.type())));
            columns.add(ofSources(database, "ensemble.strength", source -> strength(source, database))
                    .sortedBy(number -> least(database, number, ErdOrigin.Source::strength)));
            columns.add(ofSources(database, "ensemble.startHeading", source -> time(source.start()))
                    .sortedBy(number -> least(database, number, ErdOrigin.Source::start)));
            columns.add(ofSources(database, "ensemble.stopHeading", source -> time(source.stop()))
                    .sortedBy(number -> least(database, number, ErdOrigin.Source::stop)));
        }
        return columns;
    }

    private static boolean hasSources(Database database) {
        return database.erd().header().application() == ErdHeader.Application.TEVA;
    }

    /** What all sources of a case share is said once. */
    private static ResultColumn<Integer> ofSources(
            Database database, String key, Function<ErdOrigin.Source, String> text) {
        return ResultColumn.text(Messages.get(key), number -> {
            List<String> texts = database.sources(number).stream().map(text).toList();
            return texts.stream().distinct().count() == 1 ? texts.get(0) : String.join("; ", texts);
        });
    }

    private static double least(Database database, int number, ToDoubleFunction<ErdOrigin.Source> value) {
        return database.sources(number).stream().mapToDouble(value).min().orElse(Double.NaN);
    }

    private static String kindOf(ErdOrigin.SourceType type) {
        return Messages.get(
                switch (type) {
                    case CONCEN -> "ensemble.kind.concentration";
                    case MASS -> "ensemble.kind.mass";
                    case SETPOINT -> "ensemble.kind.setpoint";
                    case FLOWPACED -> "ensemble.kind.flow_paced";
                });
    }

    private static String strength(ErdOrigin.Source source, Database database) {
        Dimension dimension = source.type() == ErdOrigin.SourceType.MASS ? Dimension.MASS_FLOW : Dimension.QUALITY;
        return Numerals.ofUser().exact(CarriedNetwork.tidy(source.strength())) + " "
                + database.units().unit(dimension).symbol();
    }

    private static String time(int seconds) {
        return Times.format(Duration.ofSeconds(seconds));
    }
}
