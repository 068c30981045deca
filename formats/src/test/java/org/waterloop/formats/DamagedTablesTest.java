package org.waterloop.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.formats.demand.PointFile;
import org.waterloop.formats.measured.DatFile;
import org.waterloop.formats.measured.MeasuredFile;
import org.waterloop.formats.measured.Measurements;
import org.waterloop.formats.study.NameList;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.model.Message;
import org.waterloop.model.Model;

/** Damaged measurements, demand points, valves and lists of names give their content or problems. */
class DamagedTablesTest {
    @TempDir
    Path folder;

    private Model model;

    @BeforeEach
    void readModel() {
        model = Sample.copy(Sample.WORKS, folder).model();
    }

    private void damage(String name, String good, ThrowingConsumer<Path> reader) {
        Path file = folder.resolve(name);
        assertDoesNotThrow(() -> reader.accept(Files.writeString(file, good)));
        Mutations.ofText(good, 100, text -> reader.accept(Files.writeString(file, text)));
        Mutations.ofBytes(good.getBytes(UTF_8), 30, bytes -> reader.accept(Files.write(file, bytes)));
    }

    @Test
    void aSeriesOfTimesAndValues() {
        damage("logger.dat", "; logger 7\n0 21.5\n0:30 21,25\n1.5 20\n", DatFile::read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "place,quantity,time,value,unit,uncertainty\nB,pressure,0,2,bar,0.01\nTower,level,1:30,150,cm,\n1,flow,1,20,l/s,\n",
                "Logger 7\n\ndatum;tijd;B druk [mwk];Tower niveau\n1-7-2030;2:30 PM;21,5;3\n2-7-2030;14:30;#N/B;4\n",
                "time,B pressure\n2030-07-01T14:30:00,21.5\n2030-07-01T15:30:00,\"21.75\"\n"
            })
    void measurements(String good) {
        damage("measured.csv", good, file -> {
            MeasuredFile.lackOf(file, model);
            Measurements.read(List.of(MeasuredFile.of(file)), model, null);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y,demand\n7,3,4,1\n8,1.5,2,2\n9,100,60,4\n",
                "Verbruik 2024\nKnoop;Verbruik (m³/jaar);pattern\nB;4380,0;Day\nC;12;\n"
            })
    void demandPoints(String good) {
        damage("points.csv", good, file -> {
            PointFile points = PointFile.read(file);
            Allocation.of(points, model, new Allocation.Choices(Optional.empty(), points.usualGroup(), false, 50))
                    .edit(model, points.asked(), false)
                    .applyTo(model);
        });
    }

    @Test
    void isolationValves() {
        damage("valves.csv", "id,link,node\nV1,1,Lake\nV2,1,a\nV3,4,Cellar\n", file -> ValvesCsv.read(file, model));
    }

    @Test
    void aListOfNames() {
        damage(
                "names.txt",
                "B\nC\n",
                file -> NameList.pick(file, List.of("B", "C", "Mill Lane"), name -> name, Message.of("node")));
    }
}
