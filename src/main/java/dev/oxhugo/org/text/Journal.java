package dev.oxhugo.org.text;

import dev.oxhugo.io.DiskJournal;

/**
 * What a run asked of the disk.
 *
 * @deprecated internal; it remains for callers that pass one to {@code Sources}
 */
@Deprecated
public final class Journal extends DiskJournal {}
