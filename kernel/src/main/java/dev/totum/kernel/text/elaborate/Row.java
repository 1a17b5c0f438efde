package dev.totum.kernel.text.elaborate;

import dev.totum.kernel.text.syntax.Definition.Clause;
import dev.totum.kernel.text.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A clause, with the values that its patterns are yet to be matched against. */
record Row(Clause clause, List<Cell> cells) {
  /** A parameter, or a part of one. Compared by identity. */
  static final class Subject {
    final Typed value;

    Subject(Typed value) {
      this.value = value;
    }
  }

  record Cell(Pattern pattern, Subject subject) {}

  static Row of(Clause clause, List<Subject> parameters) {
    return new Row(clause, pair(clause.patterns(), parameters));
  }

  Optional<Cell> at(Subject subject) {
    return cells.stream().filter(cell -> cell.subject().equals(subject)).findFirst();
  }

  /** Puts a constructor pattern's arguments in its place. */
  Row open(Cell cell, List<Subject> parts) {
    List<Cell> opened = new ArrayList<>(cells);
    int position = opened.indexOf(cell);
    opened.remove(position);
    opened.addAll(position, pair(((Pattern.Named) cell.pattern()).arguments(), parts));
    return new Row(clause, opened);
  }

  private static List<Cell> pair(List<Pattern> patterns, List<Subject> subjects) {
    return IntStream.range(0, patterns.size())
        .mapToObj(i -> new Cell(patterns.get(i), subjects.get(i)))
        .toList();
  }
}
