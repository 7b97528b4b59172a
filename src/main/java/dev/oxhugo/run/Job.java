package dev.oxhugo.run;

/** Something to run. */
public record Job(String key) {}
