package org.waterloop.formats.tdhnet;

import java.util.List;
import org.waterloop.formats.tdhnet.file.Supplement;
import org.waterloop.formats.tdhnet.sets.ChangeSections;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.formats.tdhnet.sets.DemandSections;

/** All that is read and written besides the network, in that order. */
final class Supplements {
    /** Times and the options of water quality belong to a change set, and so come from here too. */
    static final List<Supplement> ALL = List.of(new DemandSections(), new ControlSections(), new ChangeSections());

    private Supplements() {}
}
