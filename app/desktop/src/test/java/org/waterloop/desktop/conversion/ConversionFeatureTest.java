package org.waterloop.desktop.conversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.formats.Formats;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.edit.Edit;

class ConversionFeatureTest extends StreetFixture {
    private ConversionFeature feature;

    @BeforeEach
    void giveTheStreetALongName() {
        feature = new ConversionFeature(project, home, jobs, dialogs);
        project.apply("Rename", new Edit.Rename(ElementId.node("n2"), "Church street"));
        dialogs.file = file.resolveSibling("STREET.PRO");
    }

    @Test
    void anExportHasTheEditsAndLeavesTheProjectOpen() {
        feature.export();
        jobs.finish();

        assertThat(file.resolveSibling("STREET.BAS"))
                .content()
                .contains("Chtreet")
                .doesNotContain("Church");
        assertThat(Formats.read(dialogs.file).orThrow().nodes().has("Church street"))
                .isTrue();
        assertThat(project.file().getValue()).contains(file);
        assertThat(project.history().getValue().unsavedEdits()).isEqualTo(1);
    }

    @Test
    void theProjectsOwnFileIsNotExportedOver() {
        dialogs.file = file;

        feature.export();
        jobs.finish();

        assertThat(dialogs.told).singleElement().asString().contains("cannot be written over itself");
        assertThat(file).hasContent(STREET);
    }

    @Test
    void saveAsWritesNothingUnlessTheListIsAgreedTo() {
        ProjectFiles files = new ProjectFiles(project, home, jobs, dialogs);
        List<Problem> shown = new ArrayList<>();
        files.reviewCopiesBy(copy -> !shown.addAll(copy.notices()));

        files.chooseAndSaveAs();
        jobs.finish();

        assertThat(shown).anyMatch(note -> note.toString().contains("node Church street (as Chtreet)"));
        assertThat(dialogs.file).doesNotExist();
    }
}
