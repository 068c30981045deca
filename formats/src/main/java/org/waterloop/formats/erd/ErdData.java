package org.waterloop.formats.erd;

import java.util.EnumSet;
import java.util.Set;
import org.waterloop.model.Message;

/** What a database can hold, and what a reader can ask for. Quality is always stored. */
public enum ErdData {
    QUALITY(0),
    DEMANDS(0x01),
    FLOWS(0x02),
    VELOCITIES(0x04),
    PRESSURES(0x08),
    PROFILES(0x10);

    private final int storageBit;

    ErdData(int storageBit) {
        this.storageBit = storageBit;
    }

    public static Set<ErdData> all() {
        return EnumSet.allOf(ErdData.class);
    }

    static int flagsOf(Set<ErdData> stored) {
        return stored.stream().mapToInt(data -> data.storageBit).sum();
    }

    static Set<ErdData> storedBy(int flags) {
        Set<ErdData> stored = all();
        stored.removeIf(data -> (flags & data.storageBit) != data.storageBit);
        return stored;
    }

    Message noun() {
        return switch (this) {
            case QUALITY -> Message.of("concentrations");
            case DEMANDS -> Message.of("node demands");
            case FLOWS -> Message.of("link flows");
            case VELOCITIES -> Message.of("link velocities");
            case PRESSURES -> Message.of("node pressures");
            case PROFILES -> Message.of("demand profiles");
        };
    }
}
