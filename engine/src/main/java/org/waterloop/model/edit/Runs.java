package org.waterloop.model.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/**
 * Carries out a batch in runs. Neighbours that all add to, remove from or change in one table take one pass over it,
 * where one pass each would make a batch of thousands quadratic.
 */
final class Runs {
    private Runs() {}

    static Model apply(List<Edit> edits, Model model) {
        Model changed = model;
        for (List<Edit> run : split(edits)) {
            changed = applyRun(run, changed);
        }
        return changed;
    }

    static List<Edit> inverse(List<Edit> edits, Model before) {
        List<Edit> inverses = new ArrayList<>();
        Model changed = before;
        for (List<Edit> run : split(edits)) {
            Model start = changed;
            inverses.addAll(FieldRun.oldValues(run, start)
                    .orElseGet(() -> lastRemovedFirst(run, start).stream()
                            .map(edit -> edit.inverseIn(start))
                            .toList()));
            changed = applyRun(run, changed);
        }
        Collections.reverse(inverses);
        return inverses;
    }

    /** In this order no removal shifts the place of the next, so all inverses can be read from one model. */
    private static List<Edit> lastRemovedFirst(List<Edit> run, Model model) {
        return run.get(0) instanceof Edit.Remove
                ? run.stream()
                        .sorted(Comparator.comparingInt(
                                edit -> -Changes.position(model, ((Edit.Remove) edit).element())))
                        .toList()
                : run;
    }

    private static List<List<Edit>> split(List<Edit> edits) {
        List<List<Edit>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= edits.size(); end++) {
            if (end == edits.size() || !goTogether(edits.get(start), edits.get(end))) {
                runs.add(edits.subList(start, end));
                start = end;
            }
        }
        return runs;
    }

    private static boolean goTogether(Edit first, Edit next) {
        return first.getClass() == next.getClass()
                && tableOf(first).isPresent()
                && tableOf(first).equals(tableOf(next));
    }

    private static Optional<Table<?>> tableOf(Edit edit) {
        if (edit instanceof Edit.Add add && !add.element().id().isBlank()) {
            return Optional.of(add.table());
        } else if (edit instanceof Edit.SetField<?> set) {
            return Optional.of(set.element().table());
        } else if (edit instanceof Edit.Remove remove) {
            return Optional.of(remove.element().table());
        }
        return edit instanceof Edit.Replace replace ? Optional.of(replace.table()) : Optional.empty();
    }

    private static Model applyRun(List<Edit> run, Model model) {
        Edit first = run.get(0);
        if (run.size() == 1) {
            return first.applyTo(model);
        }
        return Changes.rearrange(model, tableOf(first).orElseThrow(), elements -> {
            if (first instanceof Edit.Add) {
                add(run, elements);
            } else if (first instanceof Edit.SetField<?>) {
                FieldRun.apply(run, model, elements);
            } else if (first instanceof Edit.Remove) {
                remove(run, model, elements);
            } else {
                replace(run, model, elements);
            }
        });
    }

    private static void add(List<Edit> run, List<Element> elements) {
        Deque<Element> rest = new ArrayDeque<>(elements);
        elements.clear();
        for (Edit edit : run) {
            Edit.Add add = (Edit.Add) edit;
            while (elements.size() < add.index() && !rest.isEmpty()) {
                elements.add(rest.remove());
            }
            elements.add(Math.min(add.index(), elements.size()), add.element());
        }
        elements.addAll(rest);
    }

    private static void remove(List<Edit> run, Model model, List<Element> elements) {
        Set<String> names = new HashSet<>();
        for (Edit edit : run) {
            ElementId id = ((Edit.Remove) edit).element();
            if (!names.add(Changes.existing(model, id).id())) {
                throw Changes.refusal(id, "{0} does not exist", id);
            }
        }
        elements.removeIf(element -> names.contains(element.id()));
    }

    private static void replace(List<Edit> run, Model model, List<Element> elements) {
        for (Edit edit : run) {
            Edit.Replace replace = (Edit.Replace) edit;
            ElementId id = new ElementId(replace.table(), replace.element().id());
            elements.set(Changes.position(model, id), replace.element());
        }
    }
}
