package org.waterloop.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.cli.Job;
import org.waterloop.cli.Venue;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;

/** Two executors, each a process of its own on loopback. They are slow to start, so all tests share them. */
@Timeout(300)
class LocalClusterTest {
    private static final BlockingQueue<ExecutorLostFailure> LOST_TASKS = new LinkedBlockingQueue<>();
    private static JavaSparkContext spark;

    @TempDir
    Path folder;

    @TempDir
    Path signs;

    @BeforeAll
    @Timeout(300)
    static void start() throws InterruptedException {
        spark = Connection.open(
                "local-cluster[2,1,1024]",
                new SparkConf()
                        .set("spark.jars", "")
                        .set("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                        .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1"));
        spark.sc().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof ExecutorLostFailure lost) {
                    LOST_TASKS.add(lost);
                }
            }
        });
        while (spark.sc().statusTracker().getExecutorInfos().length < 3) {
            Thread.sleep(50);
        }
    }

    @AfterAll
    static void stop() {
        List<ProcessHandle> executors = ProcessHandle.current().children().toList();
        spark.stop();
        executors.forEach(
                executor -> executor.onExit().orTimeout(60, TimeUnit.SECONDS).join());
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThatThrownBy(() -> venue().solve(new Failing(false), List.of("Ash"), fraction -> true, answer -> {}))
                .hasMessageEndingWith("the master does not answer, or has ended the application");
    }

    @Test
    void reliabilityGivesWhatThreadsGive() throws Exception {
        holdAgainstThreads("reliability", Output.TOWN, "--fail", "sections", "--stop", "3", "--csv", folder.toString());
    }

    @Test
    void fireFlowGivesWhatThreadsGive() throws Exception {
        holdAgainstThreads(
                "fireflow",
                Output.TOWN,
                "--residual",
                "15",
                "--minimum-elsewhere",
                "14",
                "--time",
                "8",
                "--csv",
                folder.toString());
    }

    @Test
    void anEnsembleGivesWhatThreadsGive(@TempDir Path inputs) throws Exception {
        Path cases = Files.writeString(inputs.resolve("cases.tsg"), "NZD MASS 1000 0 3600");
        holdAgainstThreads(
                "ensemble",
                Output.TOWN,
                "--stop",
                "3",
                "--tsg",
                cases.toString(),
                "--erd",
                folder.resolve("town").toString());
    }

    @Test
    void aProblemOnAnExecutorIsToldAsItWouldBeHere() {
        assertThatThrownBy(() -> venue().solve(new Failing(true), List.of("Ash"), fraction -> true, answer -> {}))
                .isInstanceOf(ProblemException.class)
                .hasMessage("node Ash is unfit");
    }

    @Test
    void aBatchThatKeepsFailingEndsInOneLine() {
        assertThatThrownBy(() -> venue().solve(new Failing(false), List.of("Ash"), fraction -> true, answer -> {}))
                .isInstanceOf(ProblemException.class)
                .hasMessageMatching("Spark gave up on local-cluster.* failed 4 times.*broken at Ash");
    }

    record Failing(boolean byInput) implements Job<String, String> {
        @Override
        public Solver<String, String> prepare() {
            return (batch, threads) -> {
                throw byInput
                        ? new ProblemException(Problem.error("{0} is unfit", ElementId.node(batch.get(0))))
                        : new IllegalStateException("broken at " + batch.get(0));
            };
        }
    }

    private void holdAgainstThreads(String... command) throws Exception {
        List<String> words = List.of(command);
        Output expected = Output.of(Output.THREADS, folder, words);
        assertThat(expected.status()).as(expected.err()).isZero();
        assertThat(expected.files()).isNotEmpty();

        assertThat(Output.of(borrowed(false), folder, words)).isEqualTo(expected);
        assertThat(LOST_TASKS).isEmpty();

        FutureTask<Boolean> killing = new FutureTask<>(this::killTheStalledExecutor);
        new Thread(killing).start();
        try {
            assertThat(Output.of(borrowed(true), folder, words)).isEqualTo(expected);
            assertThat(killing.get()).as("the executor is dead").isTrue();
            assertThat(LOST_TASKS.take()).as("Spark lost a task with it").isNotNull();
        } finally {
            killing.cancel(true);
        }
    }

    /** Looks only among this process's own children. */
    private boolean killTheStalledExecutor() throws IOException, InterruptedException {
        long id = Stalling.stalledIn(signs);
        ProcessHandle executor = ProcessHandle.current()
                .children()
                .filter(child -> child.pid() == id)
                .findAny()
                .orElseThrow();
        return executor.destroyForcibly() && !executor.onExit().join().isAlive();
    }

    private static SparkVenue venue() {
        return new SparkVenue(spark, new PrintWriter(new StringWriter()));
    }

    private Venue.Finder borrowed(boolean stallMidway) {
        return (master, err) -> Optional.of(new Venue() {
            @Override
            public <C, A> void solve(Job<C, A> job, List<C> cases, Progress progress, Consumer<A> answers) {
                assertThat(cases).hasSizeGreaterThan(20);
                Job<C, A> sent = stallMidway ? new Stalling<>(job, cases.get(cases.size() / 2), signs.toString()) : job;
                venue().solve(sent, cases, progress, answers);
            }

            @Override
            public void close() {
                // The next command needs the same Spark.
            }
        });
    }
}
