package dev.totum.processor.library;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.totum.processor.read.Javac;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes descriptions once javac has written the classes, since they hold digests of those. */
public final class DescriptionWriter implements TaskListener {
  /** A description that lacks only the digests of its classes. */
  public record Draft(
      String packageName, String binaryName, SortedMap<String, String> links, String source) {}

  private final ProcessingEnvironment environment;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final SortedSet<String> generated = new TreeSet<>();

  private DescriptionWriter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public static DescriptionWriter install(ProcessingEnvironment environment) {
    DescriptionWriter writer = new DescriptionWriter(environment);
    Javac.task(environment).addTaskListener(writer);
    return writer;
  }

  public void add(Draft draft) {
    drafts.put(draft.binaryName(), draft);
  }

  /** For a class that turns out not to be what its source says. */
  public void withdraw(String binaryName) {
    drafts.remove(binaryName);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE && event.getTypeElement() != null) {
      generated.add(environment.getElementUtils().getBinaryName(event.getTypeElement()).toString());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      drafts.values().stream()
          .filter(draft -> generated.contains(draft.binaryName()))
          .forEach(this::write);
    }
  }

  private void write(Draft draft) {
    Filer filer = environment.getFiler();
    int simple = draft.packageName().isEmpty() ? 0 : draft.packageName().length() + 1;
    try {
      SortedMap<String, String> classes = new TreeMap<>();
      for (String name : generated.subSet(draft.binaryName(), draft.binaryName() + "%")) {
        FileObject file =
            filer.getResource(
                StandardLocation.CLASS_OUTPUT,
                draft.packageName(),
                name.substring(simple) + ".class");
        try (InputStream in = file.openInputStream()) {
          classes.put(name, Description.digest(in.readAllBytes()));
        }
      }
      String fileName = draft.binaryName().substring(simple) + Description.SUFFIX;
      try (OutputStream out =
          filer
              .createResource(StandardLocation.CLASS_OUTPUT, draft.packageName(), fileName)
              .openOutputStream()) {
        out.write(new Description(classes, draft.links(), draft.source()).toBytes());
      }
    } catch (NoSuchFileException | FileNotFoundException e) {
      // After an error javac announces classes that it does not write.
    } catch (IOException e) {
      // Without a description the class counts as unchecked elsewhere, which is safe.
      environment
          .getMessager()
          .printNote(
              "[totum] other compilations cannot use "
                  + draft.binaryName()
                  + " in checked code, since its description could not be written: "
                  + e);
    }
  }
}
