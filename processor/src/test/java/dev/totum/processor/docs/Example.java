package dev.totum.processor.docs;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import dev.totum.processor.testing.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * A block of Java in the manual.
 *
 * <ul>
 *   <li>It is a whole file if it starts with {@code package} or {@code import}. Otherwise it holds
 *       the members of a class, and sees the latest member of each name from earlier on its page.
 *   <li>It is refused if the next block is {@code text} with a {@code [totum:CODE]}, or if one of
 *       its lines has {@code // refused: CODE}.
 *   <li>It is left out if it is opened as {@code java fragment}.
 * </ul>
 *
 * @param place the page and the line
 * @param codes of the errors that it must have
 * @param shown the lines of those errors that the page shows
 */
record Example(String place, JavaFileObject source, Set<String> codes, List<String> shown) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```([^\n]*)\n(.*?)^ *```$");
  private static final Pattern CODE = Pattern.compile("(?:\\[totum:|// refused: )([a-z]+)");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^[\\w@ ]*(?:class|interface|record|enum) (\\w+)");

  private static final String IMPORTS =
      "import dev.totum.*; import java.lang.annotation.*; import java.math.*; import java.util.*;"
          + " import java.util.function.*; import java.util.stream.*;";

  static List<Example> on(Path page) throws IOException {
    String text = Files.readString(page).replace("\r", "");
    String name = page.getFileName().toString();
    String folder = "page_" + name.replaceAll("\\W", "_");
    List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
    Map<String, String> earlier = new TreeMap<>();
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (!blocks.get(i).group(1).equals("java")) {
        continue;
      }
      String code = blocks.get(i).group(2);
      long line = text.substring(0, blocks.get(i).start()).lines().count() + 1;
      MatchResult next = blocks.get(Math.min(i + 1, blocks.size() - 1));
      String error =
          (next.group(1).equals("text") && next.group(2).contains("[totum:")) ? next.group(2) : "";
      examples.add(
          new Example(
              name + ":" + line,
              code.matches("(?s)\\s*(package|import) .*")
                  ? file(code, folder + line)
                  : members(code, folder, "Example" + line, earlier),
              CODE.matcher(code + error).results().map(m -> m.group(1)).collect(Collectors.toSet()),
              message(error, code)));
    }
    return examples;
  }

  /** Leaves out what javac adds: the place, the line of source, the caret and the count. */
  private static List<String> message(String error, String code) {
    return error
        .lines()
        .map(line -> line.replaceFirst(".*(?=\\[totum:)", "").strip())
        .filter(line -> !code.contains(line) && !line.matches("\\^|\\d+ errors?"))
        .toList();
  }

  private static JavaFileObject file(String code, String ownPackage) {
    String name = TYPE.matcher(code).results().findFirst().orElseThrow().group(1);
    return Sources.source(
        name, code.strip().startsWith("package ") ? code : "package " + ownPackage + ";" + code);
  }

  private static JavaFileObject members(
      String code, String folder, String name, Map<String, String> earlier) throws IOException {
    String imports =
        earlier.entrySet().stream()
            .map(
                each -> "import static %s.%s.%s;".formatted(folder, each.getValue(), each.getKey()))
            .collect(Collectors.joining());
    JavaFileObject source =
        Sources.source(
            name,
            "package %s; %s%s class %s {\n%s}\n".formatted(folder, IMPORTS, imports, name, code));
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, ignored -> {}, List.of("-proc:none"), null, List.of(source));
    var holder = (ClassTree) task.parse().iterator().next().getTypeDecls().getFirst();
    for (Tree member : holder.getMembers()) {
      BiConsumer<CharSequence, ModifiersTree> share =
          (declared, modifiers) -> {
            if (!modifiers.getFlags().contains(Modifier.PRIVATE)) {
              earlier.put(declared.toString(), name);
            }
          };
      switch (member) {
        case ClassTree type -> share.accept(type.getSimpleName(), type.getModifiers());
        case MethodTree method -> share.accept(method.getName(), method.getModifiers());
        case VariableTree field -> share.accept(field.getName(), field.getModifiers());
        default -> {}
      }
    }
    return source;
  }
}
