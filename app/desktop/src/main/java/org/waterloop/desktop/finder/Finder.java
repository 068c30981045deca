package org.waterloop.desktop.finder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.Submenu;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** Finds nodes, links, isolation valves and enabled commands by a part of their name: whole names first, then beginnings, then the rest. */
final class Finder {
    private static final int MOST = 12;
    private static final int NO_MATCH = 3;

    /** Something found, and what choosing it does. */
    record Hit(String name, String detail, Runnable action) {}

    private final ObservableValue<Model> model;
    private final Selection selection;
    private final Commands commands;
    private final Function<String, Optional<Place>> places;

    /** With places that are found by their whole name. */
    Finder(
            ObservableValue<Model> model,
            Selection selection,
            Commands commands,
            Function<String, Optional<Place>> places) {
        this.places = places;
        this.model = model;
        this.selection = selection;
        this.commands = commands;
    }

    /** Without text, the first commands. */
    List<Hit> find(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        List<List<Hit>> byRank = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        BiConsumer<String, Supplier<Hit>> offer = (name, hit) -> {
            int rank = rank(name.toLowerCase(Locale.ROOT), wanted);
            if (rank != NO_MATCH && byRank.get(rank).size() < MOST) {
                byRank.get(rank).add(hit.get());
            }
        };
        for (Command command : commands.all()) {
            if (command.enabled().getValue()) {
                String title = command.title().getValue();
                // "Sample" should find what stands under Open Sample.
                boolean own = title.toLowerCase(Locale.ROOT).contains(wanted);
                offer.accept(
                        own
                                ? title
                                : title + " "
                                        + Submenu.of(command)
                                                .map(Submenu::title)
                                                .orElse(""),
                        () -> hit(command));
            }
        }
        for (Table<?> table : wanted.isEmpty() ? List.<Table<?>>of() : List.of(Table.NODES, Table.LINKS)) {
            for (Element element : model.getValue().all(table)) {
                offer.accept(
                        element.id(),
                        () -> new Hit(
                                element.id(),
                                Terms.kind(element),
                                () -> selection.reveal(new ElementId(table, element.id()))));
            }
        }
        for (IsolationValve valve : model.getValue().isolationValves()) {
            if (!wanted.isEmpty()) {
                offer.accept(valve.id(), () -> hit(valve));
            }
        }
        places.apply(typed).ifPresent(place -> byRank.get(0).add(new Hit(place.name(), place.kind(), place.show())));
        return byRank.stream().flatMap(List::stream).limit(MOST).toList();
    }

    /** An isolation valve is seen and edited with its link. */
    private Hit hit(IsolationValve valve) {
        return new Hit(
                valve.id(),
                Messages.get("finder.isolationValve", valve.link()),
                () -> selection.reveal(new ElementId(Table.LINKS, valve.link())));
    }

    private Hit hit(Command command) {
        String detail = command.menu().title()
                + Submenu.of(command).map(submenu -> " > " + submenu.title()).orElse("")
                + command.shortcut().map(keys -> " · " + keys.getDisplayText()).orElse("");
        return new Hit(command.title().getValue(), detail, () -> commands.run(command));
    }

    private static int rank(String name, String wanted) {
        if (name.startsWith(wanted)) {
            // Nobody types the dots of a command that asks for more.
            return name.equals(wanted) || name.equals(wanted + "…") ? 0 : 1;
        }
        return name.contains(wanted) ? 2 : NO_MATCH;
    }
}
