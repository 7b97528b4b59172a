package dev.oxhugo.site;

import dev.oxhugo.hugo.HugoConfig;
import java.nio.file.Path;

/** A Hugo site that pages go to. */
public record Site(Path folder, boolean existed, HugoConfig config) {}
