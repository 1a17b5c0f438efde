package dev.totum.benchmarks.workloads;

import dev.totum.Data;
import dev.totum.Fun;
import fj.control.Trampoline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** Prints a JSON document. */
final class JsonPrinting implements Workload {
  @Data
  sealed interface Json {}

  record Count(int value) implements Json {}

  record Text(String value) implements Json {}

  record Array(List<Json> elements) implements Json {}

  private final Json input;

  JsonPrinting(Shape shape) {
    Json top = new Text("core");
    Json one = new Count(1);
    if (shape.deep()) {
      for (int i = 1; i < shape.size(); i++) {
        top = new Array(List.of(top, one));
      }
    } else {
      top = bushy(shape.size(), new Random(1));
    }
    input = top;
  }

  private static Json bushy(int size, Random random) {
    if (size == 1) {
      return random.nextBoolean() ? new Count(random.nextInt(1000)) : new Text("word");
    }
    List<Json> elements = new ArrayList<>();
    int left = size - 1;
    while (left > 0) {
      int share = 1 + random.nextInt(Math.min(left, 1 + size / 3));
      elements.add(bushy(share, random));
      left -= share;
    }
    return new Array(List.copyOf(elements));
  }

  @Fun
  static void print(Json json, StringBuilder out) {
    switch (json) {
      case Count(int value) -> out.append(value);
      case Text(var value) -> out.append('"').append(value).append('"');
      case Array(var elements) -> {
        out.append('[');
        boolean first = true;
        for (Json element : elements) {
          if (!first) {
            out.append(',');
          }
          first = false;
          print(element, out);
        }
        out.append(']');
      }
    }
  }

  @Override
  public Object source() {
    var out = new StringBuilder();
    print(input, out);
    return out;
  }

  @Override
  public Object evaluator() {
    var out = new StringBuilder();
    JsonPrintingEval.print(input, out);
    return out;
  }

  @Override
  public Object trampoline() {
    return bounce(input, new StringBuilder()).run();
  }

  private static Trampoline<StringBuilder> bounce(Json json, StringBuilder out) {
    if (json instanceof Array(var elements)) {
      return bounce(elements, 0, out.append('['));
    }
    print(json, out);
    return Trampoline.pure(out);
  }

  private static Trampoline<StringBuilder> bounce(
      List<Json> elements, int index, StringBuilder out) {
    if (index == elements.size()) {
      return Trampoline.pure(out.append(']'));
    }
    if (index > 0) {
      out.append(',');
    }
    return Trampoline.suspend(() -> bounce(elements.get(index), out))
        .bind(same -> bounce(elements, index + 1, out));
  }

  @Override
  public Object explicitStack() {
    var out = new StringBuilder();
    var open = new ArrayDeque<Iterator<Json>>();
    Json next = input;
    while (true) {
      boolean first = false;
      if (next instanceof Array(var elements)) {
        out.append('[');
        open.push(elements.iterator());
        first = true;
      } else {
        print(next, out);
      }
      while (!open.isEmpty() && !open.element().hasNext()) {
        open.pop();
        out.append(']');
        first = false;
      }
      if (open.isEmpty()) {
        return out;
      }
      if (!first) {
        out.append(',');
      }
      next = open.element().next();
    }
  }
}
