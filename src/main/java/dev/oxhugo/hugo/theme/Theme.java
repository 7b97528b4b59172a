package dev.oxhugo.hugo.theme;

import dev.oxhugo.hugo.HugoConfig;
import java.nio.file.Path;

/** A theme or module that a site imports, by the name or path that it is imported under. */
public record Theme(String name, Path folder, HugoConfig config) {}
