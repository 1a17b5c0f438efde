// expect: reject termination
// plain: diverges
// The folder is a view of the list that is filled, and an index does not notice the change.
import dev.totum.*;
import java.util.*;

public class GrowsByLeaves {
  @Data sealed interface Entry {}

  record File(String name, long bytes) implements Entry {}

  record Folder(List<Entry> entries) implements Entry {}

  @Fun static void addFiles(Entry entry, List<File> files) {
    switch (entry) {
      case File file -> files.add(file);
      case Folder(var entries) -> {
        for (int i = 0; i < entries.size(); i++) addFiles(entries.get(i), files); // <--
      }
    }
  }

  public static void main(String[] args) {
    List<File> files = new ArrayList<>(List.of(new File("a", 1)));
    addFiles(new Folder(Collections.unmodifiableList(files)), files);
  }
}
