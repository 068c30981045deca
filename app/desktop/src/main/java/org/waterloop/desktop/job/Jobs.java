package org.waterloop.desktop.job;

/** Runs jobs. Tests of view models give it another way of running them. */
@FunctionalInterface
public interface Jobs {
    /** Returns what cancels the job. */
    <T> Runnable start(Job<T> job);
}
