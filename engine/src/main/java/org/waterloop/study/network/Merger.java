package org.waterloop.study.network;

import java.util.List;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Two networks as one, under our options. Elements with one name and the same content are one element, which is where the
 * networks join.
 *
 * @param conflicts one for each name that the two use for different things, with what became of theirs
 * @param notes what was converted or left out, and what is wrong with the result
 */
public record Merger(Model model, List<Problem> conflicts, List<Problem> notes) {
    /** What becomes of their element if we have another of that name. Patterns and curves are always renamed. */
    public enum Choice {
        KEEP_OURS,
        RENAME_THEIRS
    }

    public Merger {
        conflicts = List.copyOf(conflicts);
        notes = List.copyOf(notes);
    }

    /** Both models must be sound. Throws a {@link ProblemException} if their options cannot be reconciled with ours. */
    public static Merger of(Model ours, Model theirs, Choice choice) {
        Harmony harmony = new Harmony(ours, theirs);
        return new Joining(harmony.ours(), harmony.theirs(), choice, harmony.notes()).result();
    }
}
