package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConvertCommandTest extends CommandFixture {
    private static final Path MODELS =
            Path.of(System.getProperty("waterloop.root"), "formats/src/test/resources/models");

    @Test
    void theSameFormatElsewhereGivesTheSameBytes() throws IOException {
        Path dos = MODELS.resolve("dos");
        assertThat(call("convert", dos.resolve("case.pro"), file("new/case.pro"))
                        .status())
                .isZero();
        assertThat(file("new").toFile().list())
                .containsExactlyInAnyOrder(dos.toFile().list());
        for (String name : dos.toFile().list()) {
            assertThat(file("new").resolve(name)).hasSameBinaryContentAs(dos.resolve(name));
        }
        call("convert", MODELS.resolve("small-numbers.inp"), file("copy.inp"));
        assertThat(file("copy.inp")).hasSameBinaryContentAs(MODELS.resolve("small-numbers.inp"));
        assertThat(names()).containsExactly("copy.inp", "new");
    }

    @Test
    void nothingIsOverwrittenWithoutForceAndNeverTheSource() throws IOException {
        Path model = model(STREET);
        Path taken = Files.writeString(file("taken.inp"), "mine");
        assertThat(call("convert", model, taken).err()).contains("taken.inp exists already", "--force");
        assertThat(taken).hasContent("mine");
        assertThat(call("convert", model, taken, "--force").status()).isZero();
        assertThat(taken).hasContent(STREET);
        assertThat(call("convert", model, model, "--force").err()).contains("over itself");
        assertThat(call("convert", model, file("model.txt")).err()).contains(".PRO, .inp or .tdh");
    }

    @Test
    void anotherFormatNamesWhatIsApproximated() throws IOException {
        Answer answer = call("convert", model(STREET + "[EMITTERS]\nAsh 2\n"), file("STREET.PRO"));
        assertThat(answer.status()).isZero();
        assertThat(answer.err()).contains("warning: node Ash: the emitter becomes a hydrant");
        assertThat(file("STREET.WLX")).exists();
        assertThat(file("STREET.BAS")).content().containsPattern("Main +Lake +Ash +200 +1000 +100");
    }

    @Test
    void aPlainExportHasOtherNamesAndNoCompanion() throws IOException {
        Path twins = model(STREET + "[JUNCTIONS]\nASH 1\n[PIPES]\nSide Ash ASH 1 100 100\n");
        assertThat(call("convert", twins, file("A.PRO"), "--plain").err()).contains("node ASH (as ASH~1)");
        assertThat(file("A.BAS")).content().containsPattern("Side +Ash +ASH~1 ");
        assertThat(file("A.WLX")).doesNotExist();
    }

    @Test
    void whatCannotBeReadIsRefused() throws IOException {
        assertThat(call("convert", model(STREET.replace("1000", "1O00")), file("A.PRO"))
                        .err())
                .contains("model.inp:6");
        assertThat(names()).containsExactly("model.inp");
    }
}
