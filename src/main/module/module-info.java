/**
 * Exports Org files to Hugo content. Start at {@link dev.oxhugo.export.Exporter}.
 *
 * <p>The released types keep their packages, which also hold some internal ones.
 * docs/reference/usage.md says which types and members are the API.
 */
module dev.oxhugo {
  exports dev.oxhugo.export;
  exports dev.oxhugo.output;
  exports dev.oxhugo.page;
  exports dev.oxhugo.page.assets;
  exports dev.oxhugo.report;
  exports dev.oxhugo.run;
  exports dev.oxhugo.settings;
  exports dev.oxhugo.site;

  requires transitive org.jspecify;
  requires citeproc.java;
  requires com.github.albfernandez.juniversalchardet;
  requires info.picocli;
  requires io.github.javadiffutils;
  requires java.xml;
  requires org.apache.commons.text; // For citeproc-java, which has no descriptor to say so.
  requires org.commonmark;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.gfm.tables;
  requires org.jsoup;
  requires org.tomlj;
  requires org.yaml.snakeyaml;
}
