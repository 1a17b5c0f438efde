package dev.totum.processor.library;

import dev.totum.processor.read.Hierarchy;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds the descriptions beside the class files that a compilation sees. */
public final class Descriptions implements Closeable {
  private static final String CLASS = ".class";

  private final Elements elements;
  private final Map<String, FileSystem> jars = new HashMap<>();
  private final Map<String, Description> usable = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  public Descriptions(Elements elements) {
    this.elements = elements;
  }

  /** The description of a compiled top-level class, if it has one that fits its class files. */
  public Optional<Description> load(TypeElement type) {
    String name = elements.getBinaryName(type).toString();
    try {
      Optional<Path> file = locate(elements.getFileObjectOf(type).toUri()).filter(Files::exists);
      if (file.isPresent()) {
        Description description = Description.parse(Files.readAllBytes(file.get()));
        requireSameClasses(description, name, file.get());
        usable.put(name, description);
      }
    } catch (Description.Unreadable unreadable) {
      faults.put(name, String.valueOf(unreadable.getMessage()));
    } catch (IOException | InvalidPathException e) {
      faults.put(name, "cannot be read with its classes (" + e + ")");
    }
    return loaded(name);
  }

  public Optional<Description> loaded(String topLevelName) {
    return Optional.ofNullable(usable.get(topLevelName));
  }

  public boolean anyLoaded() {
    return !usable.isEmpty();
  }

  /** Whether the user's compilation has the same value for a constant of another compilation. */
  public boolean inlines(VariableElement constant) {
    TypeElement owner = Hierarchy.owner(constant);
    return owner.getNestingKind() == NestingKind.LOCAL
        || owner.getNestingKind() == NestingKind.ANONYMOUS
        || elements.getAllTypeElements(owner.getQualifiedName()).stream()
            .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .filter(field -> field.getSimpleName().contentEquals(constant.getSimpleName()))
            .allMatch(
                field -> Objects.equals(field.getConstantValue(), constant.getConstantValue()));
  }

  /** What is wrong with the description of a class, in words that follow "its description". */
  public Optional<String> fault(String topLevelName) {
    return Optional.ofNullable(faults.get(topLevelName));
  }

  /** A class that was compiled again without the processor has its old description beside it. */
  private static void requireSameClasses(Description description, String name, Path file)
      throws IOException, Description.Unreadable {
    if (!description.classes().containsKey(name)) {
      throw new Description.Unreadable("is that of another class");
    }
    for (Map.Entry<String, String> each : description.classes().entrySet()) {
      String simple = each.getKey().substring(each.getKey().lastIndexOf('.') + 1);
      if (!Description.digest(Files.readAllBytes(file.resolveSibling(simple + CLASS)))
          .equals(each.getValue())) {
        throw new Description.Unreadable(
            "is out of date: " + simple + CLASS + " has changed since");
      }
    }
  }

  private Optional<Path> locate(URI classFile) throws IOException {
    String text = classFile.toString();
    if (!text.endsWith(CLASS)) {
      return Optional.empty();
    }
    String sibling = text.substring(0, text.length() - CLASS.length()) + Description.SUFFIX;
    if (sibling.startsWith("file:")) {
      return Optional.of(Path.of(URI.create(sibling)));
    }
    int entry = sibling.lastIndexOf("!/");
    if (!sibling.startsWith("jar:file:") || entry < 0) {
      return Optional.empty();
    }
    String jar = sibling.substring("jar:".length(), entry);
    FileSystem opened = jars.get(jar);
    if (opened == null) {
      opened = FileSystems.newFileSystem(Path.of(URI.create(jar)));
      jars.put(jar, opened);
    }
    return Optional.of(opened.getPath(URI.create(sibling.substring(entry + 1)).getPath()));
  }

  @Override
  public void close() throws IOException {
    for (FileSystem jar : jars.values()) {
      jar.close();
    }
  }
}
