package org.waterloop.formats.erd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErdDumpTest extends HandMade {
    @Test
    void rowsComeInTheOrderOfTheSamples() throws IOException {
        assertThat(dump(put(files())))
                .startsWith("kind,sim,species,id,step,value\nmeta,,,version,,13\nmeta,,,compression,,3\n")
                .contains("meta,,,stepSize,,0.5\n", "speciesIndex,,idle,,,-1\nspeciesType,,idle,,,0\n")
                .contains("y,,,Ash,,2\nprofile,,,Ash,0,1\nprofile,,,Ash,1,2\nisTank,,,Café,,1\n")
                .contains(
                        "from,,,Main,,Café\nto,,,Main,,Ash\nlength,,,Main,,1000\ndiameter,,,Main,,200\nhydSimOf,0,,,,0\n")
                .contains("sourceStop,0,2,Café,0,3600\nstatus,0,,Main,0,1\ndemand,0,,Ash,0,1\npressure,0,,Ash,0,30\n")
                .endsWith("velocity,0,,Main,2,0.75\nnodeC,0,salt,Café,1,1.5\nnodeC,0,salt,Café,2,2.5\n");
    }

    @Test
    void aNameStaysOneCellOfText() throws IOException {
        Map<String, byte[]> files = files();
        files.put(
                "town.erd",
                new String(files.get("town.erd"), ISO_8859_1)
                        .replace("Ash", "=é,")
                        .getBytes(ISO_8859_1));
        assertThat(dump(put(files))).contains("\nx,,,\"'=é,\",,1\n");
    }

    /** The answers are those of printf. */
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, -0",
        "4.1, 4.0999999",
        "577000000, 577000000",
        "1e9, 1e+09",
        "0.0001, 9.99999975e-05",
        "-0.00025, -0.000250000012",
        "1048576.125, 1048576.12",
        "1.4e-45, 1.40129846e-45",
        "3.4028235e38, 3.40282347e+38",
        "NaN, nan",
        "-Infinity, -inf"
    })
    void numbersHaveNineDigits(float value, String text) {
        assertThat(ErdDump.number(value)).isEqualTo(text);
    }
}
