package org.waterloop.study.flushing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Snapshot;

/**
 * What a flushing action achieves, while demands and tank levels stay as they are at its start.
 *
 * @param during the whole network meanwhile
 * @param flow through the outlet
 * @param junction where the outlet stands
 * @param pipes all pipes, in the model's order
 * @param lowest among the outlet's junction and those with a demand; null if all of them are cut off
 * @param cutOff the junctions with a demand that the closed valves leave without water
 * @param warnings why the action cannot be carried out as planned, or harms users
 */
public record Flush(
        FlushPlan plan,
        Snapshot during,
        double flow,
        String junction,
        List<PipeFlush> pipes,
        @Nullable Lowest lowest,
        List<String> cutOff,
        List<Problem> warnings) {
    public Flush {
        pipes = List.copyOf(pipes);
        cutOff = List.copyOf(cutOff);
        warnings = List.copyOf(warnings);
    }

    /** The lowest pressure, and where it is. */
    public record Lowest(String node, double pressure) {}

    public List<PipeFlush> pipes(PipeFlush.Effect effect) {
        return pipes.stream().filter(pipe -> pipe.effect() == effect).toList();
    }

    public double length(PipeFlush.Effect effect) {
        return pipes(effect).stream().mapToDouble(each -> each.pipe().length()).sum();
    }

    /** How long the outlet must stay open for the last of the flushed pipes; 0 if there are none. */
    public double seconds() {
        return pipes(PipeFlush.Effect.FLUSHED).stream()
                .mapToDouble(PipeFlush::seconds)
                .max()
                .orElse(0);
    }

    /** The m³ that leave by the outlet in that time. */
    public double water() {
        return flow * seconds();
    }
}
