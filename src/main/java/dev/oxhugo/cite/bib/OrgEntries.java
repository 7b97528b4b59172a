package dev.oxhugo.cite.bib;

import dev.oxhugo.org.parse.OrgParser;
import dev.oxhugo.org.parse.Syntax;
import dev.oxhugo.org.tree.Heading;
import dev.oxhugo.org.tree.Headline;
import dev.oxhugo.org.tree.NodeProperty;
import dev.oxhugo.report.FileSource;
import dev.oxhugo.report.ProblemKind;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the headings that hold BibTeX fields as properties, as org-bibtex writes them. */
final class OrgEntries {
  private OrgEntries() {}

  static Map<String, Work> read(FileSource source, Syntax syntax, Problems problems) {
    Map<String, Work> works = new LinkedHashMap<>();
    add(OrgParser.parse(source, syntax).headlines(), works, problems);
    return works;
  }

  private static void add(List<Headline> headlines, Map<String, Work> works, Problems problems) {
    for (Headline headline : headlines) {
      Heading heading = headline.heading();
      String type = Strings.nonBlank(heading.property("BTYPE"));
      String key = Strings.nonBlank(heading.property("CUSTOM_ID"));
      if (type != null && key != null) {
        works.put(key, new BibtexWork(key, Strings.lower(type), fields(heading)));
      } else if (type != null) {
        problems.warning(
            ProblemKind.BAD_BIBLIOGRAPHY,
            headline.span().locate(),
            "this entry has no key; give it a CUSTOM_ID to cite it by");
      }
      add(headline.headlines(), works, problems);
    }
  }

  private static Map<String, String> fields(Heading heading) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (NodeProperty property : heading.properties()) {
      if (!Strings.isBlank(property.value())) {
        fields.putIfAbsent(Strings.lower(property.key()), property.value());
      }
    }
    fields.putIfAbsent("title", heading.rawTitle());
    return fields;
  }
}
