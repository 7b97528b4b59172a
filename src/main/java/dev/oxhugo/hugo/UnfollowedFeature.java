package dev.oxhugo.hugo;

/** Ends the search for an address. It never leaves this package. */
final class UnfollowedFeature extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String feature;

  UnfollowedFeature(String feature) {
    super(feature, null, false, false);
    this.feature = feature;
  }
}
