package org.waterloop.formats.erd;

import java.util.List;

/** What the index tells of how a case came about. */
public sealed interface ErdOrigin {
    /** For a TEVA database. */
    record Sources(List<Source> sources) implements ErdOrigin {
        public Sources {
            sources = List.copyOf(sources);
        }
    }

    /** For a DPX database: names without a folder, of which the second may be empty. They are never opened. */
    record InputFiles(String inp, String msx) implements ErdOrigin {}

    /** Is on from start until just before stop, in seconds from the start of the run. */
    record Source(int node, int species, SourceType type, float strength, int start, int stop) {}

    /** In the order of the format's codes. */
    enum SourceType {
        CONCEN,
        MASS,
        SETPOINT,
        FLOWPACED;

        /** Its number in the format. */
        int code() {
            return List.of(values()).indexOf(this);
        }
    }
}
