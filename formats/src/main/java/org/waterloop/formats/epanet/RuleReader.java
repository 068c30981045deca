package org.waterloop.formats.epanet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Row;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

/** Reads one rule of [RULES]. */
public final class RuleReader {
    private static final List<String> NODES = List.of("NODE", "JUNCtion", "RESERvoir", "TANK");
    private static final List<String> LINKS = List.of("LINK", "PIPE", "PUMP", "VALVE");

    private enum Part {
        NAME,
        IF,
        THEN,
        ELSE,
        END
    }

    private final List<List<Premise>> conditions = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<Action> otherwise = new ArrayList<>();
    private Part part = Part.NAME;
    private double priority;
    private boolean enabled = true;

    /** False once a clause is lost: the rest would be another rule than the one that was meant. */
    private boolean whole = true;

    private RuleReader() {}

    public static void read(Draft draft) {
        List<Row> rows = draft.rows(RuleWords.RULES);
        Map<String, Integer> seen = new HashMap<>();
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || rows.get(end).is(0, "RULE")) {
                if (CommonRows.expect(rows.get(start), 0, "RULE")) {
                    new RuleReader().read(rows.subList(start, end), seen);
                }
                start = end;
            }
        }
    }

    private void read(List<Row> rows, Map<String, Integer> seen) {
        Row first = rows.get(0);
        String name = first.word(1).replace("\"", "");
        if (!first.has(1)) {
            first.expected(1, "the name of the rule");
        } else if (first.has(2) || !name.equals(first.word(1))) {
            first.notice("rule {0} is named {1}", first.line().from(1), name);
        }
        rows.subList(1, rows.size()).forEach(this::readClause);
        if (rows.stream().anyMatch(Row::isFaulty)) {
            first.markFaulty();
        }
        if (whole) {
            String key = RuleWords.keyOf(name, seen);
            rows.forEach(row -> row.claim(key));
            first.draft().add(new Rule(name, conditions, actions, otherwise, priority, enabled), first);
        }
    }

    private void readClause(Row row) {
        boolean and = row.is(0, "AND");
        boolean acting = part == Part.THEN || part == Part.ELSE;
        if (part == Part.NAME ? row.is(0, "IF") : part == Part.IF && (and || row.is(0, "OR"))) {
            part = Part.IF;
            if (!row.is(0, "OR")) {
                conditions.add(new ArrayList<>());
            }
            add(conditions.get(conditions.size() - 1), premise(row));
        } else if ((part == Part.IF && row.is(0, "THEN")) || (part == Part.THEN && and)) {
            part = Part.THEN;
            add(actions, action(row));
        } else if ((part == Part.THEN && row.is(0, "ELSE")) || (part == Part.ELSE && and)) {
            part = Part.ELSE;
            add(otherwise, action(row));
        } else if (acting && row.is(0, "PRIORITY")) {
            part = Part.END;
            priority = row.number(1, "priority");
            whole &= !Double.isNaN(priority);
        } else if (row.is(0, "DISABLED")) {
            enabled = false;
        } else if (whole) {
            whole = false;
            row.expected(
                    0,
                    switch (part) {
                        case NAME -> "IF";
                        case IF -> "AND, OR or THEN";
                        case THEN -> "AND, ELSE, PRIORITY or RULE";
                        case ELSE -> "AND, PRIORITY or RULE";
                        case END -> "RULE";
                    });
        }
    }

    private <T> void add(List<T> clauses, @Nullable T clause) {
        if (clause == null) {
            whole = false;
        } else {
            clauses.add(clause);
        }
    }

    private static boolean isAny(Row row, List<String> keywords) {
        return keywords.stream().anyMatch(keyword -> row.is(1, keyword));
    }

    private static @Nullable Premise premise(Row row) {
        if (row.is(1, "SYSTem")) {
            return systemPremise(row);
        }
        if (isAny(row, NODES)) {
            String node = row.reference(2, Table.NODES);
            Premise.NodeVariable variable = row.choice(3, RuleWords.NODE_VARIABLES);
            Premise.Relation relation = row.choice(4, RuleWords.RELATIONS);
            double value = variable == null ? Double.NaN : value(row, 5, RuleWords.dimensionOf(variable));
            return variable == null || relation == null || Double.isNaN(value)
                    ? null
                    : new Premise.OfNode(node, variable, relation, value);
        }
        if (isAny(row, LINKS)) {
            return linkPremise(row);
        }
        row.expected(1, "SYSTEM, NODE, JUNCTION, RESERVOIR, TANK, LINK, PIPE, PUMP or VALVE");
        return null;
    }

    private static double value(Row row, int at, Dimension dimension) {
        row.endsAt(at + 1);
        return row.number(at, "value", dimension);
    }

    private static @Nullable Premise linkPremise(Row row) {
        String link = row.reference(2, Table.LINKS);
        Premise.Relation relation = row.choice(4, RuleWords.RELATIONS);
        if (row.is(3, "STATUS")) {
            LinkStatus status = row.choice(5, InpWords.STATUSES);
            boolean negated = relation == Premise.Relation.NOT_EQUAL;
            if (relation != null && !negated && relation != Premise.Relation.EQUAL) {
                row.expected(4, "IS or NOT");
                return null;
            }
            return status == null || relation == null ? null : new Premise.OfStatus(link, negated, status);
        }
        Premise.LinkVariable variable = RuleWords.LINK_VARIABLES.find(row.word(3));
        if (variable == null) {
            row.expected(3, "STATUS, FLOW, SETTING or POWER");
            return null;
        }
        double value = value(
                row, 5, RuleWords.dimensionOf(variable, row.draft().links().find(link)));
        return relation == null || Double.isNaN(value) ? null : new Premise.OfLink(link, variable, relation, value);
    }

    private static @Nullable Premise systemPremise(Row row) {
        Premise.SystemVariable variable = row.choice(2, RuleWords.SYSTEM_VARIABLES);
        Premise.Relation relation = row.choice(3, RuleWords.RELATIONS);
        if (variable == null || relation == null) {
            return null;
        }
        if (variable == Premise.SystemVariable.DEMAND) {
            double demand = value(row, 4, Dimension.FLOW);
            return Double.isNaN(demand) ? null : new Premise.OfSystem(variable, relation, demand);
        }
        Duration time = row.time(4, row.size());
        return time == null ? null : new Premise.OfSystem(variable, relation, (double) time.toSeconds());
    }

    private static @Nullable Action action(Row row) {
        String link = row.reference(2, Table.LINKS);
        if (!row.is(3, "STATUS") && !row.is(3, "SETTING")) {
            row.expected(3, "STATUS or SETTING");
            return null;
        }
        if (!row.is(4, "=") && !row.is(4, "TO") && !CommonRows.expect(row, 4, "IS")) {
            return null;
        }
        row.endsAt(6);
        return CommonRows.linkAction(row, link, 5, InpWords.STATUSES);
    }
}
