package org.waterloop.formats.ensemble;

import java.util.List;
import org.waterloop.model.Source;

/** The cases of one line: each takes one place for each of its slots, the last slot changing fastest. */
record CaseLine(List<Slot> slots) {
    /** A source at one of several positions in the model's nodes, with its strength as the file gives it. */
    @SuppressWarnings("ArrayRecordComponent") // Lines share the places that ALL and NZD stand for.
    record Slot(int[] places, Source.Kind kind, double strength, int start, int stop) {
        Slot at(int... others) {
            return new Slot(others, kind, strength, start, stop);
        }
    }

    /** A floating number, since the product may outgrow a long. */
    double count() {
        return slots.stream().mapToDouble(slot -> slot.places.length).reduce(1, (left, right) -> left * right);
    }

    /** With one place in each slot. */
    List<Slot> pick(int number) {
        Slot[] picked = new Slot[slots.size()];
        int rest = number;
        for (int index = picked.length - 1; index >= 0; index--) {
            Slot slot = slots.get(index);
            picked[index] = slot.at(slot.places[rest % slot.places.length]);
            rest /= slot.places.length;
        }
        return List.of(picked);
    }
}
