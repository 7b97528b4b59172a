package dev.oxhugo.hugo;

/**
 * The options of Hugo's Markdown renderer that give a meaning to characters.
 *
 * @param strikes whether {@code ~~} strikes text through
 * @param mark whether {@code ==} marks it
 * @param insert whether {@code ++} shows it as inserted
 * @param blockAttributes whether a line in braces is the attributes of the block above
 */
public record GoldmarkOptions(
    HugoConfig.Passthrough passthrough,
    boolean typographer,
    boolean strikes,
    boolean superscript,
    boolean mark,
    boolean insert,
    boolean blockAttributes) {
  public static final GoldmarkOptions DEFAULT =
      new GoldmarkOptions(HugoConfig.Passthrough.NONE, true, true, false, false, false, false);
}
