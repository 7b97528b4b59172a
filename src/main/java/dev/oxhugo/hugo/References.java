package dev.oxhugo.hugo;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.report.Problems;
import dev.oxhugo.text.Strings;
import dev.oxhugo.util.Once;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code relref} finds. Hugo looks beside the linking page, then from the root, and then,
 * for a bare name, among the names of all pages, sections and terms, where it must be the only one.
 */
public final class References {
  private final ContentTree tree;
  private final PlannedContent planned;
  private final HugoConfig config;
  private final Problems problems;
  private final Once<NameTable> names = new Once<>();

  References(ContentTree tree, PlannedContent planned, HugoConfig config, Problems problems) {
    this.tree = tree;
    this.planned = planned;
    this.config = config;
    this.problems = problems;
  }

  /** The reference that names a page, and no other, from anywhere in its language. */
  public String fullRef(ContentFile file) {
    ContentPath page = tree.locate(file);
    // Hugo 0.111 finds these by their folder alone.
    boolean ofTerms = page.kind().equals("taxonomy") || page.kind().equals("term");
    return ofTerms ? page.folder() : page.folder() + "/" + FileNames.name(file.path());
  }

  /** A reference as {@code relref} takes it, which reads it as a URL. */
  public static String encoded(String ref) {
    return ref.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  /** Whether two files are one page in two languages. */
  public boolean sharePath(ContentFile one, ContentFile other) {
    return tree.locate(one).key().equals(tree.locate(other).key());
  }

  /** Whether a reference surely finds a page, in Hugo 0.111 and in current Hugo alike. */
  public boolean finds(ContentFile from, String ref, ContentFile target) {
    ContentPath start = tree.locate(from);
    String wanted = tree.locate(target).key();
    String key = keyOf(ref);
    if (ref.startsWith("/")) {
      return wanted.equals(AddressPaths.clean(key));
    }
    if (Strings.split(ref, '/').get(0).indexOf(':') >= 0) {
      return false; // It would be taken for a scheme.
    }
    String beside = beside(start, ref);
    // Current Hugo finds a name that ends in a language only among all names.
    boolean byPath = !ref.contains(".") || ref.endsWith(".md");
    if (byPath && wanted.equals(beside)) {
      // Without an extension, current Hugo does not go up from a leaf bundle as 0.111 does.
      return !start.isLeafIndex() || !ref.startsWith("../") || ref.endsWith(".md");
    }
    if (ref.startsWith(".")) {
      return false;
    }
    Set<String> namesakes = names().keysNamed(FileNames.lastPart(beside), start.language());
    if (!wanted.equals(beside) && namesakes.contains(beside)) {
      return false;
    }
    if (byPath && wanted.equals(AddressPaths.clean(key))) {
      return true;
    }
    return !ref.contains("/")
        && wanted.endsWith("/" + key)
        && namesakes.size() == 1
        && !names().mayBeHandWrittenTerm(key);
  }

  /** The file that a reference means, in a language; null if there is none or it is ambiguous. */
  public @Nullable ContentFile find(ContentFile from, String ref, String language) {
    String key = keyOf(ref);
    ContentFile found =
        ref.startsWith("/") ? null : names().fileAt(beside(tree.locate(from), ref), language);
    if (found == null && !ref.startsWith(".")) {
      found = names().fileAt(AddressPaths.clean(key), language);
    }
    return found != null || ref.contains("/") ? found : names().onlyFileNamed(key, language);
  }

  /** Whether a reference may mean a page that needs no file: the home page, a section or a term. */
  boolean mayBeList(String ref, String language) {
    List<String> parts = Strings.split(AddressPaths.clean(keyOf(ref)), '/');
    String name = parts.get(parts.size() - 1);
    return name.isEmpty()
        || config.taxonomies(problems).contains(parts.get(1))
        || names().keysNamed(name, language).contains("/" + name);
  }

  /** Hugo 0.111 pairs files by their exact names, so a bundle is no translation of a plain page. */
  public boolean hasTranslation(ContentFile file, String language) {
    ContentPath page = tree.locate(file);
    ContentFile other = names().fileAt(page.key(), language);
    return other != null && tree.locate(other).name().equalsIgnoreCase(page.name());
  }

  private String beside(ContentPath start, String ref) {
    String folder =
        start.isLeafIndex() && !ref.startsWith("../") ? start.container() : start.folder();
    return AddressPaths.clean(ContentPath.normalized(folder) + "/" + keyOf(ref));
  }

  /** A reference as Hugo compares it. Whatever follows the last dot is an extension to it. */
  private String keyOf(String ref) {
    String key = tree.withoutLanguage(FileNames.withoutExtension(ContentPath.normalized(ref)));
    return key.endsWith("/index") || key.endsWith("/_index") ? ContentPath.parentOf(key) : key;
  }

  private NameTable names() {
    return names.get(() -> new NameTable(tree, planned, config.taxonomies(problems)));
  }
}
