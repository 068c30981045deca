package org.waterloop.desktop.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.waterloop.desktop.StreetFixture;

class ExternalEditorTest extends StreetFixture {
    private void open(Path member, String program) {
        new ExternalEditor(project, home.settings(), jobs, dialogs).open(member, program);
        jobs.finish();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileIsOneArgumentWhateverItsNameAndTheEditorIsRemembered() {
        Path odd = file.resolveSibling("a b; $(c) 'd'.inp");
        open(odd, "cp \"" + file + "\"");
        assertThat(odd).hasContent(STREET);
        assertThat(dialogs.told).isEmpty();
        assertThat(home.settings().get(ExternalEditor.PROGRAM)).startsWith("cp ");
    }

    @Test
    void anEditorThatIsNotThereIsNamed() {
        open(file, "no-such-editor --wait");
        assertThat(dialogs.told).singleElement().asString().contains("no program no-such-editor");
    }

    @Test
    void aBatchFileGetsNoNameThatItWouldRun() {
        assertThat(ExternalEditor.command("", "Windows 11", file)).containsExactly("notepad", file.toString());
        assertThatThrownBy(() -> ExternalEditor.command("code.CMD", "Windows 11", file.resolveSibling("a&b.inp")))
                .hasMessageContaining("batch file");
    }
}
