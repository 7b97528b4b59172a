package dev.oxhugo.expand;

import dev.oxhugo.run.Job;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a page takes from running code.
 *
 * @param jobs those whose results it needs, whether they have one yet or not
 * @param files the kept copy of each file that they made, by the path that the page links to
 */
public record CodeResults(List<Job> jobs, Map<Path, Path> files) {}
