package org.waterloop.formats.measured;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.measured.MeasuredFile.Lack;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.study.calibration.Observable;

/** What the columns of a table of measurements hold, by its header. */
final class MeasuredColumns {
    private static final String[] TIME = {
        "time", "tijd", "tijdstip", "timestamp", "datetime", "datumtijd", "hour", "hours", "uur", "uren"
    };

    private static final String[] DATE = {"date", "datum"};

    final Caption time;
    final Caption date;
    final Caption place;
    final Caption quantity;
    final Caption unit;
    final Caption uncertainty;

    /** One in the long form, and one for each gauge in the wide form. */
    final List<Values> values;

    private final Gauges gauges;

    /** A column of values, with the place and the quantity in as far as its heading names them. */
    record Values(Caption caption, String place, @Nullable Observable quantity) {}

    MeasuredColumns(CsvFile.Row header, Gauges gauges) {
        this.gauges = gauges;
        List<Caption> captions = captions(header);
        time = find(captions, TIME);
        date = find(captions, DATE);
        place = find(captions, "place", "plaats", "location", "locatie", "meetpunt", "id", "node", "knoop", "link");
        quantity = find(captions, "quantity", "grootheid", "parameter");
        unit = find(captions, "unit", "eenheid");
        uncertainty = find(captions, "uncertainty", "onzekerheid", "sigma");
        Caption value = find(captions, "value", "waarde", "meetwaarde", "measured", "gemeten");
        Caption remarks =
                find(captions, "remarks", "remark", "comment", "comments", "note", "notes", "opmerking", "opmerkingen");
        List<Caption> known = List.of(time, date, place, quantity, unit, uncertainty, remarks);
        values = value.isPresent()
                ? List.of(new Values(value, "", null))
                : captions.stream()
                        .filter(caption ->
                                !known.contains(caption) && !caption.name().isEmpty())
                        .map(this::interpret)
                        .filter(column -> !place.isPresent() || (column.place().isEmpty() && column.quantity() != null))
                        .toList();
    }

    static boolean isHeader(CsvFile.Row row) {
        List<Caption> captions = captions(row);
        return captions.stream().filter(caption -> !caption.name().isEmpty()).count() > 1
                && row.cells().stream().noneMatch(cell -> cell.matches("\\d+([-./]\\d+){2}.*|\\d+:\\d+.*"))
                && (find(captions, TIME).isPresent() || find(captions, DATE).isPresent());
    }

    private static List<Caption> captions(CsvFile.Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(column -> Caption.of(column, row.text(column)))
                .toList();
    }

    private static Caption find(List<Caption> captions, String... names) {
        CsvFile.Row bare = new CsvFile.Row(
                new Problem.Place("", 0), captions.stream().map(Caption::name).toList());
        int column = bare.column(names);
        return column < 0 ? Caption.ABSENT : captions.get(column);
    }

    /** The quantity may stand before the place or behind it. */
    private Values interpret(Caption caption) {
        String name = caption.name();
        if (gauges.has(Table.NODES, name) || gauges.has(Table.LINKS, name)) {
            return new Values(caption, name, gauges.onlyQuantityAt(name).orElse(null));
        }
        String first = name.replaceFirst("[\\s_:].*", "");
        String last = name.replaceFirst(".*[\\s_:]", "");
        String afterFirst = name.substring(first.length()).replaceFirst("^[\\s_:]+", "");
        String beforeLast = name.substring(0, name.length() - last.length()).replaceFirst("[\\s_:]+$", "");
        return Gauges.quantity(last)
                .map(found -> new Values(caption, beforeLast, found))
                .or(() -> Gauges.quantity(first).map(found -> new Values(caption, afterFirst, found)))
                .orElse(new Values(caption, name, null));
    }

    /** A logger's own file has one column of values, under a heading that means nothing to the model. */
    boolean isOneSeries() {
        return !place.isPresent()
                && values.size() == 1
                && !gauges.has(Table.NODES, values.get(0).place())
                && !gauges.has(Table.LINKS, values.get(0).place());
    }

    Lack lack() {
        if (isOneSeries()) {
            return Lack.PLACE_AND_QUANTITY;
        }
        return quantity.isPresent() || values.stream().allMatch(column -> column.quantity() != null)
                ? Lack.NOTHING
                : Lack.QUANTITY;
    }
}
