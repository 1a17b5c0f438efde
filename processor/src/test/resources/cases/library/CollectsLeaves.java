// expect: accept
// Even if the folder is a view of the list that is filled, its iterator stops at the change.
import dev.totum.*;
import java.util.*;

public class CollectsLeaves {
  @Data sealed interface Entry {}

  record File(String name, long bytes) implements Entry {}

  record Folder(List<Entry> entries) implements Entry {}

  @Fun static void addFiles(Entry entry, List<File> files) {
    switch (entry) {
      case File file -> files.add(file);
      case Folder(var entries) -> {
        for (Entry child : entries) addFiles(child, files);
      }
    }
  }

  public static void main(String[] args) {
    File file = new File("a", 1);
    List<File> files = new ArrayList<>();
    CollectsLeavesEval.addFiles(new Folder(List.of(file, new Folder(List.of(file)))), files);
    assert files.equals(List.of(file, file));
    try {
      CollectsLeavesEval.addFiles(new Folder(Collections.unmodifiableList(files)), files);
      assert false;
    } catch (ConcurrentModificationException expected) {
      assert files.size() == 3;
    }
  }
}
