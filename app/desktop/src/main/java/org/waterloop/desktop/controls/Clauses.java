package org.waterloop.desktop.controls;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.check.ControlChecks;

/** The parts that controls and rules have in common, in the names and units of a model. */
record Clauses(Model model, Set<ElementId> selected) {
    /** What an action sets. */
    enum Effect {
        OPEN,
        CLOSED,
        ACTIVE,
        SETTING
    }

    /** The link that is selected on the map, or else one that is likely to be controlled. */
    String likelyLink() {
        return likely(Table.LINKS, link -> link instanceof Pump || link instanceof Valve);
    }

    String likelyNode() {
        return likely(Table.NODES, Tank.class::isInstance);
    }

    private <E extends Element> String likely(Table<E> table, Predicate<E> preferred) {
        return selected.stream()
                .filter(element -> element.table().equals(table))
                .map(ElementId::name)
                .findFirst()
                .or(() -> Stream.concat(model.all(table).stream().filter(preferred), model.all(table).stream())
                        .map(Element::id)
                        .findFirst())
                .orElse("");
    }

    Action starterAction() {
        return new Action.SetStatus(likelyLink(), LinkStatus.OPEN);
    }

    Part name(Table<?> table, String name, Consumer<String> changed) {
        return new Part.Box(table.key(), name, "", model.all(table), typed -> {
            if (!Words.canBeWord(typed.strip())) {
                throw Desk.refusal("library.badName");
            }
            changed.accept(typed.strip());
        });
    }

    Part amount(double value, Dimension dimension, DoubleConsumer changed) {
        Unit unit = Units.of(model.options()).unit(dimension);
        Numerals numerals = Numerals.ofUser();
        return new Part.Box(
                "amount",
                numerals.exact(unit.fromModel(value)),
                unit.symbol(),
                List.of(),
                typed -> changed.accept(unit.toModel(numerals.parse(typed)
                        .orElseThrow(() -> Desk.refusal("editor.notNumber", typed, numerals.exact(1250.5))))));
    }

    /** A value keeps the number that the user sees when it comes to mean something else. */
    double carried(double value, Dimension before, Dimension after) {
        Units units = Units.of(model.options());
        return units.toModel(after, units.fromModel(before, value));
    }

    static Part time(Duration time, boolean ofDay, Consumer<Duration> changed) {
        return new Part.Box("amount", Times.format(time), Messages.get("editor.timeUnit"), List.of(), typed -> {
            Duration read = readTime(typed);
            if (ofDay && read.toDays() > 0) {
                throw Desk.refusal("controls.notClockTime", typed);
            }
            changed.accept(read);
        });
    }

    /** Throws a {@link ProblemException} if it is none. */
    static Duration readTime(String typed) {
        Duration time = TimeWords.parse(typed.replace(" ", ""), "");
        if (time == null) {
            throw Desk.refusal("editor.notTime", typed, "7:30");
        }
        return time;
    }

    Dimension settingOf(String link) {
        return model.links().find(link).map(Units::settingOf).orElse(Dimension.NONE);
    }

    /** Offers only what the element can do. With {@code heads}, it may also be a tank. */
    List<Part> action(Part lead, Action action, boolean heads, Consumer<Action> changed) {
        List<Part> parts = new ArrayList<>(List.of(lead));
        ElementId target = action.target();
        if (heads) {
            parts.add(Part.Choice.of(
                    "target",
                    List.of(false, true),
                    action instanceof Action.SetHead,
                    tank -> Messages.get(tank ? "controls.headOf" : "controls.word.link"),
                    tank -> changed.accept(tank ? headAsItStarts(likelyNode()) : starterAction())));
        }
        if (action instanceof Action.SetHead set) {
            parts.add(name(Table.NODES, set.node(), node -> changed.accept(new Action.SetHead(node, set.head()))));
            parts.add(
                    amount(set.head(), Dimension.LENGTH, head -> changed.accept(new Action.SetHead(set.node(), head))));
            return parts;
        }
        Effect effect = action instanceof Action.SetStatus set
                ? Effect.valueOf(set.status().name())
                : Effect.SETTING;
        double setting = action instanceof Action.SetSetting set ? set.setting() : settingAsItStarts(target.name());
        Dimension dimension = settingOf(target.name());
        parts.add(name(
                Table.LINKS,
                target.name(),
                link -> changed.accept(action(link, effect, carried(setting, dimension, settingOf(link))))));
        parts.add(Part.Choice.of(
                "effect",
                effects(target.name(), effect),
                effect,
                chosen -> changed.accept(action(target.name(), chosen, setting))));
        if (effect == Effect.SETTING) {
            parts.add(amount(setting, dimension, value -> changed.accept(action(target.name(), effect, value))));
        }
        return parts;
    }

    private static Action action(String link, Effect effect, double setting) {
        return effect == Effect.SETTING
                ? new Action.SetSetting(link, setting)
                : new Action.SetStatus(link, LinkStatus.valueOf(effect.name()));
    }

    private List<Effect> effects(String link, Effect present) {
        return Stream.of(Effect.values())
                .filter(effect -> effect == present
                        || effect == Effect.OPEN
                        || effect == Effect.CLOSED
                        || ControlChecks.objection(action(link, effect, 1), model)
                                .isEmpty())
                .toList();
    }

    private double settingAsItStarts(String link) {
        return model.links().find(link).orElse(null) instanceof Valve valve ? valve.setting() : 1;
    }

    private Action headAsItStarts(String node) {
        return new Action.SetHead(
                node,
                model.nodes().find(node).orElse(null) instanceof Tank tank
                        ? tank.levels().initial()
                        : 0);
    }
}
