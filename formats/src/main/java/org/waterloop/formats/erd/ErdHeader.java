package org.waterloop.formats.erd;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What holds for a whole database. */
public record ErdHeader(ErdNetwork network, Compression compression, Application application, Set<ErdData> stored) {
    /** How records are packed. Run-length coding is quick, and leaves the hydraulics as they are; LZMA is smaller. */
    public enum Compression {
        RLE,
        LZMA;

        int code() {
            return this == RLE ? 3 : 4;
        }
    }

    /** What the index tells of each case: its sources (TEVA) or its input files (DPX). */
    public enum Application {
        TEVA,
        DPX;

        /** Its number in the format. */
        int code() {
            return List.of(values()).indexOf(this);
        }
    }

    public ErdHeader {
        Set<ErdData> withQuality = EnumSet.of(ErdData.QUALITY);
        withQuality.addAll(stored);
        stored = Collections.unmodifiableSet(withQuality);
    }
}
