package dev.oxhugo.io;

/** What a run can ask the disk about a path. */
public enum DiskQuestion {
  /** The hash of a file, as {@link DiskJournal#contentOf} gives it. */
  CONTENT,
  /** The same for a file that oxhugo writes, which must be no symbolic link. */
  OUTPUT,
  IS_FILE,
  IS_FOLDER,
  EXISTS,
  /** Every name in a folder. */
  NAMES,
  /** The Org files and the folders in a folder, without the hidden ones. */
  SOURCES,
  REAL_PATH,
  MODIFICATION_TIME
}
