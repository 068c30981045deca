package org.waterloop.desktop.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Point;
import org.waterloop.model.Stations;
import org.waterloop.simulation.Account;
import org.waterloop.simulation.AccountTree;

/** The accounts of a run as the Pumping Cost tab shows them at one time. */
record CostSheet(Situation now, Span span) {
    private static final int MOST_LINES = 5;

    /** The time that the table covers. */
    enum Span {
        RUN,
        SO_FAR,
        MOMENT;

        String title() {
            return Messages.get("stations.span." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** A single steady state has only its moment. */
    CostSheet {
        boolean steady = now.results()
                .flatMap(run -> run.energy().accounts().stream().findFirst())
                .filter(system -> Double.isNaN(system.total().volume()))
                .isPresent();
        span = steady ? Span.MOMENT : span;
    }

    Optional<AccountTree> tree() {
        return now.results().flatMap(AccountTree::of);
    }

    /** What to do when there is no tree. */
    String advice() {
        if (Stations.of(now.model()).pumps().isEmpty()) {
            return Messages.get("stations.noPumps");
        }
        return Messages.get(
                now.results().filter(run -> !run.energy().pumps().isEmpty()).isPresent()
                        ? "stations.noAccounts"
                        : "stations.calculate");
    }

    List<CostFigure> figures() {
        return Stream.of(CostFigure.values())
                .filter(figure -> figure.isTotal() != (span == Span.MOMENT))
                .toList();
    }

    static String name(Account account) {
        return switch (account.kind()) {
            case SYSTEM -> Messages.get("stations.system");
            case STATION -> Terms.capitalised(Messages.get("stations.station", account.name()));
            case PUMP -> account.name();
        };
    }

    Cell cell(Account account, CostFigure figure) {
        Stream<Account.Entry> entry = span == Span.RUN
                ? Stream.of(
                        new Account.Entry(now.time(), Double.NaN, Double.NaN, Double.NaN, Double.NaN, account.total()))
                : account.entries().stream()
                        .filter(candidate -> candidate.time().equals(now.time()));
        return Cell.number(
                entry.findFirst().map(found -> figure.of(found, now.units())).orElse(Double.NaN), figure.decimals());
    }

    List<Heading> headings() {
        return Stream.concat(
                        Stream.of(Heading.left(Messages.get("library.name"))),
                        figures().stream().map(figure -> Heading.right(figure.heading(now.units()))))
                .toList();
    }

    Printable.Table table(List<AccountTree.Line> lines) {
        List<List<Cell>> rows = lines.stream()
                .map(line -> Stream.concat(
                                Stream.of(Cell.text("   ".repeat(line.depth()) + name(line.account()))),
                                figures().stream().map(figure -> cell(line.account(), figure)))
                        .toList())
                .toList();
        String caption = span == Span.RUN
                ? span.title()
                : Messages.get(span == Span.MOMENT ? "stations.at" : "stations.upTo", TimeOfDay.brief(now));
        return Printable.Table.of(Messages.get("stations.cost"), caption, headings(), rows);
    }

    /** With none chosen, it shows the system. On screen the list above it names the figure, so the key gets the room. */
    XyChart chart(List<Account> chosen, CostFigure figure, Palette palette, boolean titled) {
        List<Account> accounts = chosen.isEmpty()
                ? tree().map(AccountTree::account).stream().toList()
                : chosen.stream().distinct().limit(MOST_LINES).toList();
        List<Series> series = new ArrayList<>();
        for (Account account : accounts) {
            List<Point> points = account.entries().stream()
                    .map(entry -> new Point(TimeOfDay.hour(now.model(), entry.time()), figure.of(entry, now.units())))
                    .toList();
            Series.Style style = figure.isTotal() ? Series.Style.LINE : Series.Style.STEPS;
            series.add(Series.of(
                            points,
                            SeriesColours.of(series.size(), palette),
                            points.size() == 1 ? Series.Style.MARKERS : style)
                    .named(name(account)));
        }
        return new XyChart(
                series,
                new Axis("", Axis.Kind.HOURS),
                new Axis(titled ? figure.heading(now.units()) : "", Axis.Kind.FROM_ZERO),
                TimeOfDay.hour(now.model(), now.time()),
                Numerals.ofUser(),
                palette);
    }
}
