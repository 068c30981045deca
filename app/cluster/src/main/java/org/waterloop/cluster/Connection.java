package org.waterloop.cluster;

import java.util.Optional;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.Utils$;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Starts Spark, with settings that give way to the user's own. */
final class Connection {
    private static final String LOOPBACK = "127.0.0.1";

    private Connection() {}

    static JavaSparkContext open(String master) {
        return open(master, new SparkConf());
    }

    static JavaSparkContext open(String master, SparkConf settings) {
        if (!settings.contains("spark.log.level")) {
            // Spark would otherwise load its own talkative profile after us, and announce it.
            Utils$.MODULE$.initializeLogIfNecessary(false, true);
            Configurator.setAllLevels(LogManager.ROOT_LOGGER_NAME, Level.OFF);
        }
        settings.setMaster(master)
                .setIfMissing("spark.app.name", "Waterloop")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (master.startsWith("local")) {
            settings.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        // spark-submit sends the jar to the executors; without it, that is up to us.
        ownJar().ifPresent(jar -> settings.setIfMissing("spark.jars", jar));
        try {
            return new JavaSparkContext(settings);
        } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
            throw new ProblemException(Problem.error(
                    "Spark could not be started with the master {0}: {1}", master, Failures.reason(failure)));
        }
    }

    private static Optional<String> ownJar() {
        return Optional.of(Connection.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .filter(place -> place.endsWith(".jar"));
    }
}
