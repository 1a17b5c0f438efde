import dev.totum.*;
import java.util.*;

/** A constructor's copy of a component counts as no larger than the original. */
class Copies {
  @Data record Filled(List<Filled> parts, Filled spare) {
    Filled {
      parts = new ArrayList<>(parts);
      parts.add(spare); // data: its copy of parts
    }
  }

  @Data record Overwritten(Overwritten[] parts, Overwritten spare) {
    Overwritten {
      parts = parts.clone();
      parts[0] = spare; // data: its copy of parts
    }
  }

  @Data record AtOnce(List<AtOnce> parts, AtOnce spare) {
    AtOnce(List<AtOnce> parts, AtOnce spare) {
      (this.parts = new ArrayList<>(parts)).add(spare); // data: its copy of parts
      this.spare = spare;
    }
  }

  @Data record NextRound(List<NextRound> parts, NextRound spare) {
    NextRound {
      for (int i = 0; i < 2; i++) {
        if (i == 1) Objects.requireNonNull(parts).add(spare); // data: its copy of parts
        parts = new ArrayList<>(parts);
      }
    }
  }

    @Data record OrEmpty(List<List<String>> rows) {
    OrEmpty {
      rows = rows == null ? List.of() : new ArrayList<>(rows);
      rows.add(List.of()); // data: its copy of rows
    }
  }

  @Fun static void validate(List<String> names) {}

  @Data record Read(List<String> names, int[] counts, List<Read> parts) {
    Read {
      validate(names);
      names = new ArrayList<>(names);
      Collections.sort(names);
      counts = counts.clone();
      if (names.size() != counts.length || counts[0] < 0) throw new IllegalArgumentException();
      for (String name : names) Objects.requireNonNull(name);
      names = Collections.unmodifiableList(names);
      parts = List.copyOf(parts);
      parts.iterator();
    }
  }
}
