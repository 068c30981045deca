package org.waterloop.formats.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pump;
import org.waterloop.model.Remarks;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.field.LinkFields;

/** The parts of rows that ALEID and EPANET spell alike. */
public final class CommonRows {
    private CommonRows() {}

    /** The two nodes after a link's name; null if the row is too short to make a link of. */
    public static @Nullable Route route(Row row) {
        row.about(Table.LINKS, row.word(0));
        Route route = Route.of(row.reference(1, Table.NODES), row.reference(2, Table.NODES));
        if (!row.has(2)) {
            row.draft().links().lose(row.word(0));
            return null;
        }
        return route;
    }

    /** A valve up to its minor loss; null if the type is not known. A GPV has a curve in place of its setting. */
    public static @Nullable Valve valve(Row row, Route route, Keywords<ValveType> types) {
        double diameter = row.value(3, LinkFields.DIAMETER);
        ValveType type = row.choice(4, types);
        if (type == null) {
            row.draft().links().lose(row.word(0));
            return null;
        }
        double setting = type == ValveType.GPV ? 0 : row.number(5, "setting", type.setting());
        double minorLoss = row.value(6, LinkFields.MINOR_LOSS, 0);
        return new Valve(
                row.word(0), route, type, diameter, setting, minorLoss, null, LinkStatus.ACTIVE, row.remarks());
    }

    /** The words that {@link #valve} reads. */
    public static Phrase phrase(Valve valve, Units units) {
        Phrase start = start(valve)
                .and(units, Dimension.DIAMETER, valve.diameter())
                .and(valve.type().name());
        Phrase set = valve.type() == ValveType.GPV
                ? start.andName(Objects.requireNonNullElse(valve.curve(), "*"))
                : start.and(units, valve.type().setting(), valve.setting());
        return set.and(Numbers.format(valve.minorLoss()));
    }

    /** A link's name and its nodes. */
    public static Phrase start(Link link) {
        return Phrase.of(Words.quote(link.id()), Words.quote(link.from()), Words.quote(link.to()));
    }

    /** Adds the factors of a row to the pattern of that name, which it declares if it is the first. */
    public static void addFactors(Row row, String name, Table<Pattern> table) {
        row.about(table, name);
        Names<Pattern> names = row.draft().names(table);
        Pattern pattern = names.find(name);
        if (pattern == null) {
            pattern = Pattern.of(name);
            names.declare(pattern, row);
        }
        List<Double> factors = new ArrayList<>(pattern.factors());
        for (int index = 1; index < row.size(); index++) {
            factors.add(row.number(index, "factor"));
        }
        row.claim(pattern.id());
        names.replace(new Pattern(pattern.id(), factors, firstComment(pattern.remarks(), row)));
    }

    /** An element of several rows has the first comment on any of them. */
    public static Remarks firstComment(Remarks soFar, Row row) {
        return soFar.comment().isEmpty() ? row.remarks() : soFar;
    }

    /** A status or a setting for a link. As in EPANET, a number closes a link that has no setting if it is 0. */
    public static @Nullable Action linkAction(Row row, String name, int at, Keywords<LinkStatus> statuses) {
        LinkStatus status = statuses.find(row.word(at));
        if (status != null) {
            return new Action.SetStatus(name, status);
        }
        if (!Numbers.isNumber(row.word(at))) {
            row.expected(at, Message.of("{0}, or a number", statuses));
            return null;
        }
        Link link = row.draft().links().find(name);
        double setting = row.number(at, "setting", link == null ? Dimension.NONE : Units.settingOf(link));
        if (link != null && !hasSetting(link) && setting >= 0) {
            return new Action.SetStatus(name, setting == 0 ? LinkStatus.CLOSED : LinkStatus.OPEN);
        }
        return new Action.SetSetting(name, setting);
    }

    public static boolean hasSetting(Link link) {
        return link instanceof Pump || (link instanceof Valve valve && valve.type() != ValveType.GPV);
    }

    /** The word that {@link #linkAction} reads. */
    public static String wordFor(Action action, Model model, Units units) {
        if (action instanceof Action.SetSetting set) {
            Dimension dimension =
                    model.links().find(set.link()).map(Units::settingOf).orElse(Dimension.NONE);
            return Numbers.format(units.fromModel(dimension, set.setting()));
        }
        return action instanceof Action.SetStatus set
                ? set.status().name()
                : Numbers.format(units.fromModel(Dimension.LENGTH, ((Action.SetHead) action).head()));
    }

    /** Reports a word that is not the keyword. */
    public static boolean expect(Row row, int index, String keyword) {
        if (!row.is(index, keyword)) {
            row.expected(index, Words.fold(keyword));
        }
        return row.is(index, keyword);
    }
}
