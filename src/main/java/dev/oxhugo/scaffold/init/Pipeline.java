package dev.oxhugo.scaffold.init;

/** The services that {@code oxhugo init} can write a pipeline for. */
public enum Pipeline {
  GITHUB("github.yml", ".github/workflows/site.yml"),
  GITLAB("gitlab.yml", ".gitlab-ci.yml");

  final String resource;
  final String path;

  Pipeline(String resource, String path) {
    this.resource = resource;
    this.path = path;
  }
}
