package org.waterloop.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The steps that can be undone and redone, and those that the files hold.
 *
 * @param position how many of the steps are done; the rest can be redone
 * @param saved the steps that were done at the last save. An edit after undoing past it drops some of them from the
 *     steps, so a position would not do.
 */
record History(List<Step> steps, int position, List<Step> saved) {
    static final History EMPTY = new History(List.of(), 0, List.of());

    Optional<Step> toUndo() {
        return position > 0 ? Optional.of(steps.get(position - 1)) : Optional.empty();
    }

    Optional<Step> toRedo() {
        return position < steps.size() ? Optional.of(steps.get(position)) : Optional.empty();
    }

    History with(Step step) {
        List<Step> longer = new ArrayList<>(steps.subList(0, position));
        longer.add(step);
        return new History(longer, position + 1, saved);
    }

    History movedBy(int count) {
        if (position + count < 0 || position + count > steps.size()) {
            throw new IllegalArgumentException("there is no step to undo or redo");
        }
        return new History(steps, position + count, saved);
    }

    History savedHere() {
        return new History(steps, position, steps.subList(0, position));
    }

    /** The way from the files to the present model: back over saved steps that were undone, then over the new ones. */
    List<Step> unsaved() {
        int shared = 0;
        while (shared < Math.min(position, saved.size()) && steps.get(shared).equals(saved.get(shared))) {
            shared++;
        }
        List<Step> way = new ArrayList<>();
        for (int index = saved.size() - 1; index >= shared; index--) {
            way.add(saved.get(index).reversed());
        }
        way.addAll(steps.subList(shared, position));
        return way;
    }
}
