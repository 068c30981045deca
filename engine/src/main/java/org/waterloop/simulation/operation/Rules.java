package org.waterloop.simulation.operation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Rule;

/** The rules of a run. They are tried at the end of every rule step, and a step ends when one of them acts. */
final class Rules {
    private record Compiled(List<List<Premises.Test>> conditions, List<Command> actions, List<Command> otherwise) {
        boolean holds(long before, long now) {
            for (List<Premises.Test> choices : conditions) {
                boolean any = false;
                for (int index = 0; !any && index < choices.size(); index++) {
                    any = choices.get(index).holds(before, now);
                }
                if (!any) {
                    return false;
                }
            }
            return true;
        }
    }

    private final Hydraulics hydraulics;
    private final Storage storage;
    /** Highest priority first, so that the first command for a link is the one that counts. */
    private List<Compiled> rules = List.of();

    private final Premises premises;

    Rules(Hydraulics hydraulics, Storage storage, Timing timing) {
        this.hydraulics = hydraulics;
        this.storage = storage;
        premises = new Premises(hydraulics, storage, timing);
    }

    /** From now on these are the rules that act. */
    void use(List<Rule> acting) {
        Network network = hydraulics.network();
        rules = acting.stream()
                .sorted(Comparator.comparingDouble(Rule::priority).reversed())
                .map(rule -> new Compiled(
                        rule.conditions().stream()
                                .map(choices ->
                                        choices.stream().map(premises::compile).toList())
                                .toList(),
                        rule.actions().stream()
                                .map(action -> Command.of(action, network))
                                .toList(),
                        rule.otherwise().stream()
                                .map(action -> Command.of(action, network))
                                .toList()))
                .toList();
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    /** Tells whether the network must be solved again. */
    boolean act(long before, long now) {
        Map<Integer, Command> winners = new LinkedHashMap<>();
        for (Compiled rule : rules) {
            for (Command command : rule.holds(before, now) ? rule.actions() : rule.otherwise()) {
                winners.putIfAbsent(command.setsHead() ? -1 - command.target() : command.target(), command);
            }
        }
        boolean acted = false;
        for (Command command : winners.values()) {
            acted |= carryOut(command);
        }
        return acted;
    }

    /**
     * As in EPANET, a rule opens only what is closed: it leaves a pump's speed and an active valve alone, and it has a
     * link that closed by itself tried again.
     */
    private boolean carryOut(Command command) {
        if (!(command.action() instanceof Action.SetStatus set)) {
            return command.carryOut(hydraulics, storage);
        }
        if (hydraulics.isOut(command.target())) {
            return false;
        }
        boolean open = hydraulics.state(command.target()).isOpen();
        if (set.status() == LinkStatus.ACTIVE || open == (set.status() == LinkStatus.OPEN)) {
            if (set.status() == LinkStatus.CLOSED) {
                command.carryOut(hydraulics, storage);
            }
            return false;
        }
        command.carryOut(hydraulics, storage);
        return true;
    }
}
