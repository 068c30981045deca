package org.waterloop.desktop.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;

/** The patterns or curves of one kind at a time, of which one is chosen. It turns to whichever an edit changes. */
public final class Shelf {
    private static final int NAMED_USERS = 4;

    private final Desk desk;
    private final List<Kind> kinds;
    private final ObjectProperty<Page> page;
    private final BooleanProperty removing = new SimpleBooleanProperty();
    private Usage usage;

    /**
     * What the editor shows.
     *
     * @param index of the chosen element; -1 if there are none
     */
    public record Page(Model model, Kind kind, int index) {
        public Elements<?> elements() {
            return model.all(kind.table());
        }

        public Optional<Element> chosen() {
            return index < 0 ? Optional.empty() : Optional.of(elements().get(index));
        }

        public Optional<ElementId> id() {
            return chosen().map(element -> new ElementId(kind.table(), element.id()));
        }

        public String subject() {
            return kind.name(chosen().map(Element::id).orElse(""));
        }

        public Units units() {
            return Units.of(model.options());
        }

        public Edit replacement(Element changed) {
            return new Edit.Replace(kind.table(), changed);
        }
    }

    public Shelf(Desk desk, List<Kind> kinds) {
        this.desk = desk;
        this.kinds = List.copyOf(kinds);
        usage = new Usage(desk.model(), kinds.get(0).table());
        page = new SimpleObjectProperty<>(pageAt(desk.model(), kinds.get(0), 0));
        desk.models().subscribe((before, now) -> follow(before, now));
        desk.onReveal(subject -> {
            if (subject instanceof Subject.Named named) {
                reveal(named.id());
            }
        });
    }

    private void reveal(ElementId id) {
        kinds.stream()
                .filter(kind -> kind.table().equals(id.table()))
                .findFirst()
                .ifPresent(kind -> {
                    show(kind);
                    choose(desk.model().all(id.table()).position(id.name()));
                });
    }

    private static Page pageAt(Model model, Kind kind, int index) {
        return new Page(
                model,
                kind,
                Math.min(Math.max(0, index), model.all(kind.table()).size() - 1));
    }

    private void follow(Model before, Model now) {
        Page shown = page.get();
        Elements<?> old = before.all(shown.kind().table());
        Elements<?> present = now.all(shown.kind().table());
        int index = IntStream.range(0, present.size())
                .filter(place -> !old.find(present.get(place).id()).equals(Optional.of(present.get(place))))
                .findFirst()
                .orElseGet(() -> shown.chosen()
                        .filter(element -> present.has(element.id()))
                        .map(element -> present.position(element.id()))
                        .orElse(shown.index()));
        if (!before.nodes().equals(now.nodes())
                || !before.links().equals(now.links())
                || !before.all(Table.STATIONS).equals(now.all(Table.STATIONS))
                || !before.options().equals(now.options())) {
            usage = new Usage(now, shown.kind().table());
        }
        turnTo(pageAt(now, shown.kind(), index));
    }

    private void turnTo(Page next) {
        removing.set(false);
        desk.forgetRefusal();
        page.set(next);
    }

    public Desk desk() {
        return desk;
    }

    public List<Kind> kinds() {
        return kinds;
    }

    public ObservableValue<Page> page() {
        return page;
    }

    public void show(Kind kind) {
        usage = new Usage(desk.model(), kind.table());
        turnTo(pageAt(desk.model(), kind, 0));
    }

    public void choose(int index) {
        turnTo(pageAt(desk.model(), page.get().kind(), index));
    }

    public void add() {
        put(page.get().kind().starter().apply(freeName(), desk.model()));
    }

    public void duplicate() {
        page.get().chosen().ifPresent(element -> put(element.withId(freeName())));
    }

    private void put(Element element) {
        Kind kind = page.get().kind();
        desk.apply(
                Messages.get("library.step.add", kind.name(element.id())),
                new Edit.Add(kind.table(), element, Edit.Add.LAST));
    }

    /** The lowest number, as ALEID wants one. In an .inp file all curves share their names, and so do patterns. */
    public String freeName() {
        Table<?> own = page.get().kind().table();
        List<Table<?>> rivals = desk.isAleid()
                ? List.of(own)
                : Table.all().stream()
                        .filter(table -> table.type().equals(own.type()))
                        .toList();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(name -> rivals.stream()
                        .noneMatch(table -> desk.model().all(table).has(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The nodes, links and stations that use this one. */
    public List<ElementId> users(Element element) {
        return usage.elements(element.id());
    }

    /** Such as "Used by A, B, C, D and 8 more". */
    public String usedBy(Element element) {
        List<String> names = Stream.concat(
                        usage.options(element.id()).stream()
                                .map(option -> Messages.get("library.option", Terms.label(option))),
                        users(element).stream().map(ElementId::name))
                .toList();
        String first = String.join(", ", names.subList(0, Math.min(names.size(), NAMED_USERS)));
        if (names.size() > NAMED_USERS) {
            return Messages.get("library.usedByMore", first, Numerals.ofUser().count(names.size() - NAMED_USERS));
        }
        return names.isEmpty() ? Messages.get("library.unused") : Messages.get("library.usedBy", first);
    }

    /** Why the chosen one cannot be calculated with, by itself or for an element that uses it; else empty. */
    public String flaw() {
        Model model = page.get().model();
        return page.get()
                .id()
                .flatMap(id -> Validation.objection(id, model)
                        .map(Desk::sentence)
                        .or(() -> usage.elements(id.name()).stream()
                                .filter(user -> !(model.find(user).orElse(null) instanceof Junction))
                                .flatMap(user -> Validation.objection(user, model).stream()
                                        .filter(reason -> reason.arguments().contains(id.name()))
                                        .map(reason -> user.name() + ": " + Terms.sentence(reason)))
                                .findFirst()))
                .orElse("");
    }

    /** One that is in use is not removed yet: see {@link #isRemoving}. */
    public void remove() {
        page.get().chosen().ifPresent(element -> {
            if (users(element).isEmpty() && usage.options(element.id()).isEmpty()) {
                removeInFavourOf(Optional.empty());
            } else {
                removing.set(true);
            }
        });
    }

    /** Whether the user must say what takes the place of the chosen one. */
    public ObservableValue<Boolean> isRemoving() {
        return removing;
    }

    /** The names that may take the place of the chosen one; an empty one stands for doing without. */
    public List<Optional<String>> successors() {
        Page now = page.get();
        return Stream.concat(
                        now.kind().essential() ? Stream.empty() : Stream.of(Optional.<String>empty()),
                        now.elements().stream()
                                .filter(element -> !now.chosen().equals(Optional.of(element)))
                                .map(element -> Optional.of(element.id())))
                .toList();
    }

    public void removeInFavourOf(Optional<String> successor) {
        Page now = page.get();
        now.id().ifPresent(id -> {
            List<Edit> edits = new ArrayList<>(usage.handOver(id.name(), successor.orElse(null)));
            edits.add(new Edit.Remove(id));
            desk.apply(Messages.get("library.step.remove", now.subject()), new Edit.Batch(edits));
        });
    }

    void keep() {
        removing.set(false);
    }
}
