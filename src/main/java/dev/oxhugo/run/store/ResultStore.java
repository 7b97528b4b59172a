package dev.oxhugo.run.store;

/** The results of one site. */
public final class ResultStore {}
