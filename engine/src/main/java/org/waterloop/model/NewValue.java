package org.waterloop.model;

import java.util.Optional;

/**
 * One change of a {@link ChangeSituation}.
 *
 * @param value in SI units; 0 for a kind that takes none
 */
public record NewValue(Kind kind, String target, double value) {
    /** What is changed. */
    public enum Kind {
        DEMAND,
        HEAD,
        OPEN,
        CLOSE,
        TOGGLE,
        LENGTH,
        DIAMETER,
        ROUGHNESS,
        MINOR_LOSS,
        SPEED,
        POWER,
        SETTING,
        TANK_INFLOW,
        PRICE,
        GROUP_FACTOR,
        SOURCE,
        QUALITY,
        CONTROL_SET_ON,
        CONTROL_SET_OFF,
        CONTROL_SET_FACTOR,
        RULE_ON,
        RULE_OFF;

        /** Where the target is found; empty for a rule, which is in no table. */
        public Optional<Table<?>> table() {
            return switch (this) {
                case DEMAND, HEAD, TANK_INFLOW, SOURCE, QUALITY -> Optional.of(Table.NODES);
                case OPEN, CLOSE, TOGGLE, LENGTH, DIAMETER, ROUGHNESS, MINOR_LOSS, SPEED, POWER, SETTING ->
                    Optional.of(Table.LINKS);
                case PRICE -> Optional.of(Table.STATIONS);
                case GROUP_FACTOR -> Optional.of(Table.GROUPS);
                case CONTROL_SET_ON, CONTROL_SET_OFF, CONTROL_SET_FACTOR -> Optional.of(Table.CONTROL_SETS);
                case RULE_ON, RULE_OFF -> Optional.empty();
            };
        }
    }

    public NewValue withTarget(String target) {
        return new NewValue(kind, target, value);
    }
}
