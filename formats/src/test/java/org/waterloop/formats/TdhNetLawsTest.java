package org.waterloop.formats;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The laws of {@link SavingLawsTest}, for a TdhNet file. */
class TdhNetLawsTest {
    @Property(seed = "4", tries = 25)
    void aFileGivesBackWhatWasSaved(@ForAll long seed) throws IOException {
        SavingLawsTest.withCopy("hill/hill.tdh", sample -> SavingLawsTest.editAndSave(sample, seed));
    }
}
