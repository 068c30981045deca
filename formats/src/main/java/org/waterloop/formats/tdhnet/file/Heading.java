package org.waterloop.formats.tdhnet.file;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;

/** The names that may follow an {@code @}, in the order in which they are written. */
public enum Heading {
    NETWORK_NAME("Network_Name", 0),
    SYSTEM("System/System Data", 0),
    SYSTEM_LABELS("System_Labels/Network Description", 0),
    PIPES("Pipes", 1),
    FGNS("FGNs/Fixed Grade Nodes", 1),
    JUNCTIONS("Junctions", 1),
    GROUPS("Junction_Groups/Groups", 1),
    DEMAND_PTS("Demand_Pts/Demand Points", 2),
    RESET_DEMANDS("Reset_Demands", 2),
    ARCHIVE_DEMANDS("Archive_Demands", 2),
    SET_JUN_GROUP("Set_Jun_Group", 1),
    PUMPS("Pumps", 1),
    PUMP_POINTS("Pump_Points/Pump Pts", 1),
    HEAD_LOSSES("Head_Loss/Head Losses/Head Loss Data", 1),
    HEAD_LOSS_PTS("Head_Loss_Pts/Head Loss Points", 1),
    PRVS("PRVs", 1),
    EMITTERS("Emitters", 1),
    TANKS("Tanks", 1),
    TANK_POINTS("Tank_Points/Tank Pts", 1),
    SWITCHES("Switches", 1),
    SWITCH_POINTS("SwitchPoints/Switch Pts", 1),
    STATIONS("Stations", 1),
    CONTROL_SETS("Control_Sets/Control Set", 0),
    RULES("Rules", 0),
    CHANGE_SET("Change_Set", 0),
    CHANGE_SET_DESCRIPTION("ChangeSet_Description", 0),
    OPTIONS("Options/Network Options/ChangeSet Options", 0),
    EPS("EPS/EPS Data", 0),
    QUALITY("Quality", 0),
    CHANGE_SITUATIONS("Change_Situations", 1),
    NEW_VALUES("New_Values/Change Values", 3),
    MAP_DATA("Map_Data", 0),
    CELL_GRID("CellGrid_Data/CellGrid", 0),
    NOTES("Notes", 0),
    END_MARKER("End_Marker", 0),
    /** Only announces the sections that follow. */
    CAPTION("Network_Data/Change Data", 0),
    UNKNOWN("", 0);

    private static final Map<String, Heading> BY_LETTERS = new HashMap<>();

    static {
        for (Heading heading : values()) {
            Arrays.stream(heading.spellings.split("/", -1)).forEach(name -> BY_LETTERS.put(letters(name), heading));
        }
    }

    private final String spellings;
    private final int keyFields;

    Heading(String spellings, int keyFields) {
        this.spellings = spellings;
        this.keyFields = keyFields;
    }

    /** Letter case, blanks and underscores do not count. */
    static Heading named(String name) {
        return BY_LETTERS.getOrDefault(letters(name), UNKNOWN);
    }

    private static String letters(String name) {
        return Words.fold(name.replaceAll("[^\\p{L}\\p{N}]", ""));
    }

    /** As it is written. */
    String spelling() {
        return spellings.split("/", -1)[0];
    }

    /** How many leading fields tell one record from another; records that share them are told apart by their order. */
    int keyFields() {
        return keyFields;
    }

    /** Whether it counts outside the network data too. */
    boolean standsAlone() {
        return this == DEMAND_PTS || this == CELL_GRID || this == NOTES;
    }

    /** The kind of part that it starts, if any. */
    Part.@Nullable Kind opens() {
        return switch (this) {
            case NETWORK_NAME -> Part.Kind.NETWORK;
            case CONTROL_SETS -> Part.Kind.CONTROLS;
            case CHANGE_SET -> Part.Kind.CHANGES;
            default -> null;
        };
    }
}
