package org.waterloop.formats.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;
import org.waterloop.study.calibration.Gauge;
import org.waterloop.study.calibration.Measurement;
import org.waterloop.study.calibration.Observable;

class MeasurementsTest {
    private static final Model MODEL = Model.builder()
            .set(Options.CLOCK_START, Duration.ofHours(6))
            .add(Tank.of("Tower", 30, new TankLevels(35, 30, 40), TankShape.cylinder(10)))
            .add(Junction.of("Ash", 0))
            .add(Pipe.of("Main", "Tower", "Ash", 100, 0.2, 0.001))
            .build();
    private static final Gauge ASH = new Gauge("Ash", Observable.PRESSURE);
    private static final Gauge MAIN = new Gauge("Main", Observable.FLOW);
    private static final Duration HALF_PAST_EIGHT = Duration.ofMinutes(510);

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.csv"), text.replace("\\n", "\n"));
    }

    private List<Measurement> read(String text) throws IOException {
        return read(MeasuredFile.of(write(text)));
    }

    private static List<Measurement> read(MeasuredFile file) {
        return Measurements.read(List.of(file), MODEL, null).all();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "place,quantity,time,value\nAsh,pressure,8.5,21.5",
                "Logger 7\n\nTijd;Plaats;Grootheid;Waarde;Opmerking\n8:30;ASH;Druk;21,5;goed\n9:30;ASH;Druk;#N/B;",
                "time,Ash pressure,Remarks\n8.5,21.5,hydrant open",
                "time,Ash pressure\n8 h 30 min,21.5",
                "time;Ash pressure\n1 juli 2030 2:30 p.m.;21,5",
                "Meting, mei\nNoord, Zuid\ntijd;Ash druk\n8,5;21,5\0\0\n\u001a",
                "time_s,id,pressure\n30600,Ash,21.5",
                "time (min),Ash pressure\n510,21.5\n520,\n510,21.5",
                "tijd\tdruk_ash [mwk]\n8:30:00\t21,5",
                "time,Ash pressure\n2030-07-01T14:30:00,21.5",
                "datum;tijd;Ash druk\n1-7-2030;2:30 PM;21,5"
            })
    void oneMeasurementIsTheSameHoweverItIsWritten(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Measurement(ASH, HALF_PAST_EIGHT, 21.5, 0.2));
    }

    @Test
    void valuesAndUncertaintiesAreInTheUnitThatIsNamedOrElseTheModels() throws IOException {
        List<Measurement> read = read("""
                place,quantity,time,value,unit,uncertainty
                Ash,pressure,0,2,bar,0.01
                Tower,level,0,150,cm,
                Main,flow,0,-360,,
                Main,flow,1,20,l/s,
                """);

        assertThat(read.stream().mapToDouble(Measurement::value).toArray())
                .containsExactly(new double[] {20.4, 1.5, -0.1, 0.02}, within(0.006));
        assertThat(read.stream().mapToDouble(Measurement::uncertainty).toArray())
                .containsExactly(new double[] {0.102, 0.05, 0.002, 0.002}, within(1e-4));
    }

    @Test
    void whatAFileDoesNotSayIsAskedOfTheUser() throws IOException {
        assertThat(MeasuredFile.lackOf(write("time,Main,Ash head\n0,1,2"), MODEL))
                .isEqualTo(MeasuredFile.Lack.NOTHING);

        Path wide = write("time,Ash,Main\n8.5,21.5,36");
        assertThat(MeasuredFile.lackOf(wide, MODEL)).isEqualTo(MeasuredFile.Lack.QUANTITY);
        assertThat(read(new MeasuredFile(wide, "", Observable.PRESSURE, Map.of())))
                .extracting(Measurement::gauge)
                .containsExactly(ASH, MAIN);

        for (String text : List.of("; logger 7\n8.5 21.5", "Time;Channel 1 (m)\n8:30;21,5")) {
            Path series = write(text);
            assertThat(MeasuredFile.lackOf(series, MODEL)).isEqualTo(MeasuredFile.Lack.PLACE_AND_QUANTITY);
            assertThat(read(new MeasuredFile(series, "ash", Observable.PRESSURE, Map.of(Observable.PRESSURE, 0.3))))
                    .containsExactly(new Measurement(ASH, HALF_PAST_EIGHT, 21.5, 0.3));
        }
    }

    @Test
    void datesCountFromTheFirstDayAtTheModelsClockTime() throws IOException {
        List<MeasuredFile> files = List.of(MeasuredFile.of(write("time,Main\n2030-07-02 7:00,1\n2030-07-01 6:00,2")));

        assertThat(Measurements.read(files, MODEL, null).all())
                .extracting(Measurement::time)
                .containsExactly(Duration.ofHours(25), Duration.ZERO);
        Measurements later = Measurements.read(files, MODEL, LocalDate.of(2030, 7, 2));
        assertThat(later.all())
                .extracting(Measurement::time)
                .containsExactly(Duration.ofHours(1), Duration.ofHours(-24));
        assertThat(later.notices().toString()).contains("2030-07-02 at 6:00");
    }

    @Test
    void everyCauseIsNamedOnceWithItsFirstLine() {
        assertThatThrownBy(() -> read("""
                        place,quantity,time,value,uncertainty
                        Elm,pressure,0,1
                        Elm,pressure,1,1
                        Ash,level,0,1
                        Ash,smell,0,1
                        Ash,head,01/02/2030 8:00,1
                        Ash,head,0,high
                        Ash,head,0,1,0
                        Ash,head,0,1,5,2
                        """)).hasMessage("""
                        m.csv:2: node Elm does not exist
                        m.csv:4: node Ash is not a tank, so it has no level
                        m.csv:5: the quantity smell is not pressure, head, flow or level
                        m.csv:6: 01/02/2030 can have the day or the month first; start the file with “; dates: day first” or “; dates: month first”
                        m.csv:7: the measured value high is not a number
                        m.csv:8: the uncertainty 0 is not a number above zero
                        m.csv:9: this row has a cell without a heading; a decimal comma needs semicolons between the cells""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,Ash,Main\\n0,1,2           | m.csv:1: say what was measured at Ash
            time,Elm,Main\\n0,1,2           | m.csv:1: Elm is not the name of a node or link
            time,Ash pressure (l/s)\\n0,1   | m.csv:1: the unit l/s does not suit
            time;Main\\n0;950\\n1;1.250     | m.csv:3: 1.250 may have a thousands separator
            time,Main\\n0:00,1\\n0:00,2     | m.csv:3: link Main has another value at 0:00 already
            time,Main\\n0,"1,250" | m.csv:2: 1,250 may have a thousands separator
            time (s),Main\\n"3,600",1 | m.csv:2: 3,600 may have a thousands separator
            time,Main\\n0,NA                | m.csv: the file holds no measurements
            time,Main\\n47677.35,1          | m.csv:2: 47677.35 is too large for hours
            8.5 21.5                        | m.csv: no header has a column named time
            """)
    void whatWouldBeAGuessIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,Main\\n0,"1,312.5"                       | 1312.5
        time;Main\\n0;1.312,5                         | 1312.5
        time;Main\\n0;1 312,5                         | 1312.5
        time;Main\\n0;1,250                           | 1.25
        ; decimals: point\\ntime,Main\\n0,"1,250"     | 1250
        ; decimals: comma\\ntime,Main\\n0,"1,250"     | 1.25
        Decimals: comma;\\ntime;Main\\n0;1.250\\n1;950 | 1250
        """)
    void aMarkForThousandsIsReadWhereItIsCertain(String text, double perHour) throws IOException {
        assertThat(read(text).get(0).value() * 3600).isCloseTo(perHour, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                             | 01/02/2030 | 13/02/2030  | 12
                             | 02/01/2030 | 02/13/2030  | 12
                             | 1-Feb-2030 | 1 mrt. 2030 | 28
        ; dates: day first   | 01/02/2030 | 01/03/2030  | 28
        ; dates: month first | 01/02/2030 | 01/03/2030  | 1
        """)
    void theFileShowsOrSaysWhetherTheDayComesFirst(String declaration, String first, String second, int days)
            throws IOException {
        assertThat(read(Objects.toString(declaration, "") + "\ntime,Main\n" + first + " 6:00,1\n" + second + " 6:00,2"))
                .map(Measurement::time)
                .containsExactly(Duration.ZERO, Duration.ofDays(days));
    }
}
