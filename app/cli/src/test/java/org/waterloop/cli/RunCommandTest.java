package org.waterloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest extends CommandFixture {
    @Test
    void aPlainRunPrintsASummaryAndWritesNothing() throws IOException {
        Answer answer = call("run", model(STREET));
        assertThat(answer.status()).isZero();
        assertThat(answer.out()).contains("144.00 m³", "36.18 m at node Ash");
        assertThat(names()).containsExactly("model.inp");
    }

    @Test
    void theTablesHaveTheAgreedColumnsInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            call("run", model(STREET), "--csv", file("csv"), "--start", "1:00", "--stop", "1", "--solver", "ejml");
        } finally {
            Locale.setDefault(before);
        }
        List<String> nodes = Files.readAllLines(file("csv/nodes.csv"));
        assertThat(nodes)
                .hasSize(3)
                .startsWith("time_s,id,head,pressure,demand_entered,demand,quality")
                .endsWith("3600,Lake,50,0,,-20,");
        assertThat(nodes.get(1)).matches("3600,Ash,46\\.17[89]\\d+,36\\.17[89]\\d+,20,20,");
        assertThat(Files.readString(file("csv/links.csv")))
                .startsWith("time_s,id,flow,velocity,headloss,status")
                .contains("3600,Main,20,0.6366198,3.82");
        assertThat(Files.readAllLines(file("csv/balance.csv")))
                .containsExactly("id,inflow,outflow,ratio", "volume,72,72,1");
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() throws IOException {
        call("run", model(STREET.replace("Ash", "=SUM(A1,B1)")), "--csv", folder);
        assertThat(Files.readString(file("nodes.csv"))).contains("0,\"'=SUM(A1,B1)\",");
    }

    @Test
    void mistakesAreListedWithTheirLines() throws IOException {
        Path model = model(STREET.replace("1000", "1O00").replace("Lake 50", "Lake high"));
        for (String command : List.of("run", "check")) {
            Answer answer = call(command, model);
            assertThat(answer.status()).isEqualTo(2);
            assertThat(answer.err())
                    .contains("model.inp:4", "high", "model.inp:6", "1O00")
                    .doesNotContain("\tat ");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--stop, soon, soon",
        "--start, 5, before its start",
        "--threads, 0, at least 1",
        "--year, 0, Year",
        "--stop, 999999, at most"
    })
    void aBadFlagIsRefusedWithItsReason(String flag, String value, String reason) throws IOException {
        Answer answer = call("run", model(STREET), flag, value);
        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains(reason);
    }

    @Test
    void resultsAreNeverWrittenOverTheModel() throws IOException {
        Path model = model(STREET);
        assertThat(call("run", model, model).err()).contains("part of the model");
        assertThat(model).hasContent(STREET);
    }

    @Test
    void anUnsolvedStepGivesStatusOne() throws IOException {
        Answer answer = call(
                "run",
                model(
                        STREET
                                + "[RESERVOIRS]\nSea 0\n[VALVES]\nOdd Lake Sea 100 GPV Flat\n[CURVES]\nFlat 0 0\nFlat 10 5\nFlat 20 4\n"));
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.err()).contains("no solution", "Odd");
    }

    @Test
    void theReportHasPagesStatusAndTheTablesAskedFor() throws IOException {
        call(
                "run",
                model(
                        STREET
                                + "[REPORT]\nStatus Full\nPage 20\nNodes All\nLinks Main\nPressure Above 30\nHead Precision 1\n"),
                file("a.rpt"),
                file("a.out"));
        String report = Files.readString(file("a.rpt"));
        assertThat(report)
                .contains("Page 2", "iteration 1", "moved most", "fixed head Lake gives 20.00 l/s", "Nodes at 2:00")
                .containsPattern("Ash +20.00 +46.2 +36.18")
                .containsPattern("Main +20.00 +0.64 +3.82")
                .doesNotContain("reservoir");
        assertThat(report.split("\f"))
                .allSatisfy(page -> assertThat(page.lines().count()).isLessThanOrEqualTo(20));
        assertThat(file("a.out")).hasSize(884 + 36 * 2 + 52 + 8 + 4 + 3 * (16 * 2 + 32) + 28);
    }

    @Test
    void benchPrintsAMedian() throws IOException {
        assertThat(call("bench", model(STREET), "--runs", 3).out())
                .containsPattern("median_ms=\\d+\\.\\d+ .*runs=3 steps=3");
    }

    @Test
    void plainWordsMeanWhatTheyMeanAmongOtherFlags() throws IOException {
        Path model = model(STREET);
        Answer plain = call("run", "--csv", file("a"), model, file("a.txt"), "--out", file("a.out"));
        Answer parsed = call("run", "--csv", file("b"), model, file("b.txt"), "--out", file("b.out"), "--threads", 1);

        assertThat(plain).isEqualTo(parsed);
        assertThat(file("a/nodes.csv")).hasSameTextualContentAs(file("b/nodes.csv"));
        assertThat(file("a.out")).hasSize(Files.size(file("b.out")));
        assertThat(file("a.txt")).hasSize(Files.size(file("b.txt")));
        assertThat(call("run", model, "--out").status()).isEqualTo(2);
        assertThat(call("run", model, "--out", file("c"), "--out", file("d")).status())
                .isEqualTo(2);
    }

    @Test
    void resultsWrittenBesideTheRunAreThoseWrittenAfterIt() throws IOException {
        Path model = Path.of(System.getProperty("waterloop.root"), "sample-projects/zuiddorp/ZUIDDORP.PRO");
        call("run", model, "--stop", 80, "--out", file("beside.out"), "--threads", 2);
        call("run", model, "--stop", 80, "--out", file("after.out"), "--threads", 1);

        assertThat(file("beside.out")).isNotEmptyFile().hasSameBinaryContentAs(file("after.out"));
    }
}
