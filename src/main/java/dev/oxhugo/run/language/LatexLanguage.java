package dev.oxhugo.run.language;

import dev.oxhugo.io.FileNames;
import dev.oxhugo.run.process.ChildProcess;
import dev.oxhugo.run.process.Exit;
import dev.oxhugo.run.process.ProgramFailure;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets LaTeX as a cropped image, without shell escape. */
final class LatexLanguage implements Language {
  private static final String DOTS_PER_INCH = "140";
  private static final Pattern ERROR =
      Pattern.compile("(?m)^!.*(\\R(?!l\\.\\d).*){0,8}?\\Rl\\.\\d+.*|^!.*");
  private static final Pattern BOX =
      Pattern.compile("%%BoundingBox: (-?\\d+) (-?\\d+) (-?\\d+) (-?\\d+)");

  @Override
  public byte[] run(Invocation invocation) throws ProgramFailure, IOException {
    String format = invocation.script().format();
    String output = FileNames.name(invocation.output());
    String code = CommandLanguage.withVariables(invocation.code(), invocation.variables());
    if (format.equals("tex") || format.equals("tikz")) {
      return code.getBytes(StandardCharsets.UTF_8);
    } else if (format.equals("svg")) {
      // TikZ would otherwise draw in PostScript.
      typeset(
          invocation,
          "latex",
          "\\def\\pgfsysdriver{pgfsys-dvisvgm.def}" + document(invocation, code));
      execute(
              invocation,
              "dvisvgm",
              "--no-fonts",
              "--exact-bbox",
              "--scale=1.4",
              "-o",
              output,
              "block.dvi")
          .checked();
    } else if (invocation.script().language().equals(LanguageCatalog.MATH)) {
      typeset(invocation, "latex", document(invocation, code));
      execute(
              invocation,
              "dvipng",
              "-D",
              DOTS_PER_INCH,
              "-T",
              "tight",
              "-bg",
              "Transparent",
              "-o",
              output,
              "block.dvi")
          .checked();
    } else if (format.equals("png") || format.equals("pdf")) {
      typeset(invocation, "pdflatex", document(invocation, code));
      crop(invocation, format.equals("png") ? "pngalpha" : "pdfwrite", output);
    } else {
      throw new ProgramFailure("a latex block needs a `:file` that ends in .svg, .png or .pdf");
    }
    if (!Files.exists(invocation.output())) {
      throw new ProgramFailure("this LaTeX draws nothing");
    }
    return new byte[0];
  }

  /** The writer's lines come before xcolor and graphicx, which they may load with options. */
  private static String document(Invocation invocation, String code) {
    return code.contains("\\documentclass")
        ? code
        : String.join(
            "\n",
            "\\documentclass{article}",
            "\\usepackage{amsmath,amssymb}",
            invocation.script().argument("preamble"),
            "\\usepackage{graphicx,xcolor}",
            "\\pagestyle{empty}",
            "\\begin{document}",
            code,
            "\\end{document}\n");
  }

  private static void typeset(Invocation invocation, String program, String document)
      throws ProgramFailure, IOException {
    invocation.write("block.tex", document);
    Exit exit =
        execute(
            invocation,
            program,
            "-no-shell-escape",
            "-interaction=nonstopmode",
            "-halt-on-error",
            "block.tex");
    Matcher error = ERROR.matcher(exit.text());
    if (exit.status() != 0 && error.find()) {
      throw exit.failure(error.group());
    }
    exit.checked();
  }

  private static void crop(Invocation invocation, String device, String output)
      throws ProgramFailure {
    Exit measured =
        execute(
                invocation,
                "gs",
                "-q",
                "-dSAFER",
                "-dLastPage=1",
                "-sDEVICE=bbox",
                "-o",
                "-",
                "block.pdf")
            .checked();
    Matcher box = BOX.matcher(measured.errors());
    if (box.find()) {
      int left = Integer.parseInt(box.group(1));
      int bottom = Integer.parseInt(box.group(2));
      execute(
              invocation,
              "gs",
              "-q",
              "-dSAFER",
              "-dLastPage=1",
              "-sDEVICE=" + device,
              "-r" + DOTS_PER_INCH,
              "-dFIXEDMEDIA",
              "-dDEVICEWIDTHPOINTS=" + (Integer.parseInt(box.group(3)) - left),
              "-dDEVICEHEIGHTPOINTS=" + (Integer.parseInt(box.group(4)) - bottom),
              "-o",
              output,
              "-c",
              "<</Install {" + -left + " " + -bottom + " translate}>> setpagedevice",
              "-f",
              "block.pdf")
          .checked();
    }
  }

  /** TeX writes only in the scratch folder, and finds inputs in the block's folder too. */
  private static Exit execute(Invocation invocation, String... command) throws ProgramFailure {
    String inputs =
        String.join(
            File.pathSeparator,
            ".",
            invocation.folder().toString(),
            Objects.requireNonNullElse(System.getenv("TEXINPUTS"), ""));
    Map<String, String> environment =
        Map.of("TEXINPUTS", inputs, "openout_any", "p", "max_print_line", "1000");
    try (ChildProcess process =
        new ChildProcess(
            List.of(command), invocation.scratch(), environment, invocation.limits())) {
      return process.finish("");
    }
  }
}
