package org.waterloop.desktop.controls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.control.Reading;
import org.waterloop.model.Model;

/**
 * The controls or the rules of a model as text. What is typed is checked at once, reaches the model only when it is
 * right, and until then stays in its row, whatever else is edited or undone.
 */
final class Script<T> {
    private final Desk desk;
    private final Language<T> language;
    private final ObjectProperty<SetFilter> setFilter = new SimpleObjectProperty<>(SetFilter.ALL);
    private final ObjectProperty<Page<T>> page = new SimpleObjectProperty<>(new Page<>(List.of(), List.of()));

    /**
     * All rows, with those that are not in the model yet at the end.
     *
     * @param chosen indices of rows; the last is the one being edited
     */
    record Page<T>(List<Entry<T>> entries, List<Integer> chosen) {
        int index() {
            return chosen.isEmpty() ? -1 : chosen.get(chosen.size() - 1);
        }

        Optional<Entry<T>> lead() {
            return chosen.isEmpty() ? Optional.empty() : Optional.of(entries.get(index()));
        }

        int pending() {
            return (int) entries.stream().filter(Entry::isPending).count();
        }
    }

    Script(Desk desk, Language<T> language) {
        this.desk = desk;
        this.language = language;
        desk.models().subscribe(this::follow);
    }

    Desk desk() {
        return desk;
    }

    Language<T> language() {
        return language;
    }

    ObservableValue<Page<T>> page() {
        return page;
    }

    private List<T> items() {
        return language.items(desk.model());
    }

    private void follow(Model model) {
        if (!SetFilter.offeredBy(model).contains(setFilter.get())) {
            setFilter.set(SetFilter.ALL);
        }
        List<T> items = language.items(model);
        List<String> texts = language.write(items, model);
        List<Entry<T>> entries = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            entries.add(entry(items.get(index), texts.get(index), texts.get(index)));
        }
        Page<T> before = page.get();
        int lead = firstChange(before, items);
        for (int index = 0; index < before.entries().size(); index++) {
            Entry<T> old = before.entries().get(index);
            if (old.isPending()) {
                int place = keep(old, index, entries);
                lead = lead < 0 && index == before.index() ? place : lead;
            }
        }
        List<Integer> chosen = lead >= 0 ? List.of(lead) : before.chosen();
        show(entries, chosen.isEmpty() ? List.of(0) : chosen);
    }

    /** Where an edit or its undoing shows, or -1. */
    private int firstChange(Page<T> before, List<T> items) {
        List<T> old = before.entries().stream()
                .map(Entry::item)
                .filter(Objects::nonNull)
                .toList();
        return old.equals(items)
                ? -1
                : IntStream.range(0, Math.min(old.size(), items.size()))
                        .filter(index -> !old.get(index).equals(items.get(index)))
                        .findFirst()
                        .orElse(Math.min(old.size(), items.size() - 1));
    }

    /** Lays typed text over the nearest row with the same item; if that is gone, the text gets a row of its own. */
    private int keep(Entry<T> old, int near, List<Entry<T>> entries) {
        Optional<Integer> place = IntStream.range(0, entries.size())
                .filter(index -> !entries.get(index).isPending()
                        && Objects.equals(entries.get(index).item(), old.item()))
                .boxed()
                .min(Comparator.comparingInt(index -> Math.abs(index - near)));
        if (place.isPresent()) {
            entries.set(place.get(), entry(old.item(), entries.get(place.get()).written(), old.typed()));
        } else {
            entries.add(entry(null, "", old.typed()));
        }
        return place.orElse(entries.size() - 1);
    }

    private Entry<T> entry(@Nullable T item, String written, String typed) {
        if (item != null && typed.equals(written)) {
            return new Entry<>(
                    item,
                    written,
                    typed,
                    language.objection(item, desk.model()).map(Desk::sentence).stream()
                            .toList());
        }
        Reading<T> reading = language.read(typed, desk.model());
        boolean lines = typed.stripTrailing().lines().count() > 1;
        List<String> errors = reading.errors().stream()
                .map(error -> lines && error.place() != null
                        ? Messages.get("controls.line", error.place().line(), Terms.sentence(error.message()))
                        : Desk.sentence(error.message()))
                .toList();
        boolean nothing = errors.isEmpty() && reading.items().isEmpty();
        return new Entry<>(item, written, typed, nothing ? List.of(Messages.get("controls.blank")) : errors);
    }

    private void show(List<Entry<T>> entries, List<Integer> chosen) {
        page.set(new Page<>(
                List.copyOf(entries),
                chosen.stream()
                        .map(index -> Math.min(index, entries.size() - 1))
                        .filter(index -> index >= 0)
                        .distinct()
                        .toList()));
    }

    void choose(List<Integer> rows) {
        show(page.get().entries(), rows);
    }

    /** Takes the text of the row that is being edited, or of a new row if there is none. */
    void type(String text) {
        Page<T> now = page.get();
        List<Entry<T>> entries = new ArrayList<>(now.entries());
        Optional<Entry<T>> lead = now.lead();
        if (lead.isPresent()) {
            entries.set(now.index(), entry(lead.get().item(), lead.get().written(), text));
            show(entries, List.of(now.index()));
        } else {
            start(text);
        }
    }

    /** A new row, which is not in the model until it is applied. */
    void start(String text) {
        List<Entry<T>> entries = new ArrayList<>(page.get().entries());
        entries.add(entry(null, "", text));
        show(entries, List.of(entries.size() - 1));
    }

    String write(T item) {
        return language.write(List.of(item), desk.model()).get(0);
    }

    /** What the row that is being edited says, if that is one item; it may name elements that do not exist. */
    Optional<T> meaning() {
        return page.get().lead().flatMap(lead -> {
            if (!lead.isPending()) {
                return Optional.ofNullable(lead.item());
            }
            List<T> items = language.read(lead.typed(), desk.model()).items();
            return items.size() == 1 ? Optional.of(items.get(0)) : Optional.empty();
        });
    }

    /** Does nothing while the text is wrong. A text with several items puts them all in the place of the one. */
    void apply() {
        Page<T> before = page.get();
        before.lead()
                .filter(lead -> lead.isPending() && lead.errors().isEmpty())
                .ifPresent(lead -> {
                    List<T> items = new ArrayList<>(items());
                    int index = Math.min(before.index(), items.size());
                    if (lead.item() != null) {
                        items.remove(index);
                    }
                    List<T> read = language.read(lead.typed(), desk.model()).items();
                    items.addAll(index, read);
                    revert();
                    if (store(lead.item() == null ? "library.step.add" : "library.step.change", read.size(), items)) {
                        choose(List.of(index));
                    } else {
                        page.set(before);
                    }
                });
    }

    /** The rows with text that the model lacks. */
    List<Integer> unapplied() {
        List<Entry<T>> entries = page.get().entries();
        return IntStream.range(0, entries.size())
                .filter(row -> entries.get(row).isPending()
                        && !entries.get(row).typed().isBlank())
                .boxed()
                .toList();
    }

    /** Applies each row that is right, and turns to the first that is not. */
    void applyAll() {
        int wrong = 0;
        for (List<Integer> rows = unapplied(); wrong < rows.size(); rows = unapplied()) {
            choose(List.of(rows.get(wrong)));
            apply();
            wrong += unapplied().size() < rows.size() ? 0 : 1;
        }
        unapplied().stream().findFirst().ifPresent(row -> choose(List.of(row)));
    }

    /** Gives up what was typed in the row that is being edited. */
    void revert() {
        Page<T> now = page.get();
        now.lead().ifPresent(lead -> {
            List<Entry<T>> entries = new ArrayList<>(now.entries());
            if (lead.item() == null) {
                entries.remove(now.index());
            } else {
                entries.set(now.index(), entry(lead.item(), lead.written(), lead.written()));
            }
            show(entries, List.of(now.index()));
        });
    }

    /** The chosen rows that are in the model, in their order. */
    private List<Integer> stored() {
        return page.get().chosen().stream()
                .filter(index -> index < items().size())
                .sorted()
                .toList();
    }

    void remove() {
        Page<T> before = page.get();
        Set<Integer> unwanted = Set.copyOf(before.chosen());
        List<Entry<T>> entries = new ArrayList<>();
        List<T> kept = new ArrayList<>();
        for (int index = 0; index < before.entries().size(); index++) {
            Entry<T> entry = before.entries().get(index);
            if (!unwanted.contains(index)) {
                entries.add(entry);
                Optional.ofNullable(entry.item()).ifPresent(kept::add);
            }
        }
        int count = stored().size();
        show(entries, before.chosen().stream().sorted().limit(1).toList());
        if (!store("library.step.remove", count, kept)) {
            page.set(before);
        }
    }

    /** A tick in one of the chosen rows counts for them all. */
    void enable(int row, boolean enabled) {
        List<Integer> chosen = page.get().chosen().contains(row) ? page.get().chosen() : List.of(row);
        choose(chosen);
        List<Integer> rows = stored();
        List<T> items = new ArrayList<>(items());
        rows.forEach(index -> items.set(index, language.withEnabled(items.get(index), enabled)));
        store(enabled ? "controls.step.enable" : "controls.step.disable", rows.size(), items);
        choose(chosen);
    }

    /** Puts the chosen rows in a set, or in none. */
    void assign(@Nullable String set) {
        List<Integer> chosen = page.get().chosen();
        List<Integer> rows = stored();
        List<T> items = new ArrayList<>(items());
        rows.forEach(index -> items.set(index, language.withSet(items.get(index), set)));
        if (desk.attempt(() -> {
            if (chosen.stream().anyMatch(row -> page.get().entries().get(row).isPending())) {
                throw Desk.refusal("controls.applyFirst");
            }
        })) {
            store("controls.step.assign", rows.size(), items);
            choose(chosen);
        }
    }

    /** By set: which rows the list shows, and where a new one goes. */
    ObjectProperty<SetFilter> setFilter() {
        return setFilter;
    }

    void move(boolean up) {
        List<Integer> rows = new ArrayList<>(stored());
        List<T> items = new ArrayList<>(items());
        int shift = up ? -1 : 1;
        if (rows.isEmpty() || rows.contains(up ? 0 : items.size() - 1)) {
            return;
        }
        if (!up) {
            Collections.reverse(rows);
        }
        rows.forEach(index -> Collections.swap(items, index, index + shift));
        if (store("controls.step.move", rows.size(), items)) {
            choose(rows.stream().map(index -> index + shift).toList());
        }
    }

    /** Adds what is made from the chosen items after the last of them; making it may be refused. */
    void addAfterChosen(UnaryOperator<List<T>> make) {
        List<Integer> rows = stored();
        List<T> items = new ArrayList<>(items());
        List<T> more = new ArrayList<>();
        if (desk.attempt(
                () -> more.addAll(make.apply(rows.stream().map(items::get).toList())))) {
            int place = rows.isEmpty() ? items.size() : rows.get(rows.size() - 1) + 1;
            items.addAll(place, more);
            if (store("library.step.add", more.size(), items)) {
                choose(IntStream.range(place, place + more.size()).boxed().toList());
            }
        }
    }

    String chosenText() {
        return page.get().chosen().stream()
                .sorted()
                .map(index -> page.get().entries().get(index).typed())
                .collect(Collectors.joining(language.hasManyLines() ? "\n\n" : "\n"));
    }

    private boolean store(String stepKey, int count, List<T> items) {
        return items.equals(items())
                || desk.apply(
                        Messages.get(stepKey, Messages.count(language.key(), count)),
                        language.edit(items, desk.model()));
    }
}
