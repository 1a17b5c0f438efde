package dev.totum.processor.random;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Writes random programs that compile as Java. Whether they end is left to chance. */
final class ProgramWriter {
  private final Random random;
  private int names;

  private ProgramWriter(Random random) {
    this.random = random;
  }

  static RandomProgram write(Random random) {
    var writer = new ProgramWriter(random);
    return new RandomProgram(writer.body(1 + random.nextInt(2)), writer.body(random.nextInt(2)));
  }

  private String body(int statements) {
    return Stream.generate(this::statement)
        .limit(statements)
        .collect(joining("", "int sum = n;\nlog.append(n);\n", "log.append('.');\nreturn sum;\n"));
  }

  private String statement() {
    return switch (random.nextInt(9)) {
      case 0, 1, 2 -> guardedCall();
      case 3, 4 -> loop();
      case 5 -> workList();
      case 6 -> onPair();
      default -> onMany();
    };
  }

  private String guardedCall() {
    Quantity quantity = any(Quantity.ALL);
    String call = call(Map.of(quantity.name(), change(quantity, quantity.name())));
    return "if (%s) {\n%s}\n".formatted(guard(quantity, quantity.name()), use(call));
  }

  private String use(String call) {
    return pick(
            "sum = 31 * sum + #;\n",
            "if (sum != 3) return #;\n",
            "sum += # > 2 || log.append('?').isEmpty() ? 1 : 6 / n;\n",
            "try { sum -= #; } catch (IndexOutOfBoundsException e) { log.append('!'); }\n",
            "try { sum ^= #; } finally { log.append(sum); }\n")
        .replace("#", call);
  }

  private String loop() {
    Quantity quantity = any(Quantity.ALL);
    String name = fresh(quantity.name());
    String guard = guard(quantity, name);
    String step = name + " = " + change(quantity, name);
    String work =
        switch (random.nextInt(8)) {
          case 0 -> "if (sum % 4 == 0) continue;\n";
          case 1 -> "if (sum > 9) break;\n";
          case 2 -> "if (sum % 2 == 0) " + name + " = " + change(quantity, name) + ";\n";
          case 3 -> use(call(Map.of(quantity.name(), change(quantity, name))));
          default -> "sum += 2;\n";
        };
    String loop =
        pick(
            "while (GUARD) {\nWORKSTEP;\n}\n",
            "for (; GUARD; STEP) {\nWORK}\n",
            "do {\nWORKSTEP;\n} while (GUARD);\n",
            "while (true) {\nif (!(GUARD)) break;\nSTEP;\nWORK}\n",
            """
            while (GUARD) {
            WORKtry { sum += 6 / n; STEP; } catch (ArithmeticException e) {}
            }
            """);
    return "%s %s = %s;\n".formatted(quantity.type(), name, quantity.name())
        + metered(loop).replace("GUARD", guard).replace("STEP", step).replace("WORK", work);
  }

  /** A loop whose progress is in a list that it changes, possibly under a second name. */
  private String workList() {
    String loop =
        pick(
            "while (!@.isEmpty()) {\nsum += @.removeLast();\nWORK}\n",
            "while (@.size() < 5) {\n@.add(sum);\nWORK}\n",
            "for (int i = 0; i < @.size(); i++) {\nsum += @.get(i);\nWORK}\n");
    String work =
        pick(
            "log.append(sum);\n",
            "@Other.add(1);\n",
            "@Other.add(1);\n",
            "@Other.clear();\n",
            "if (sum % 2 == 0) @.addFirst(2);\n",
            "xs.forEach(v -> @Other.add(v));\n");
    String other = pick("@", "@.reversed()", "new ArrayList<>(@)", "n > 2 ? @ : new ArrayList<>()");
    return ("List<Integer> @ = new ArrayList<>(xs);\nList<Integer> @Other = " + other + ";\n")
        .concat(metered(loop).replace("WORK", work))
        .replace("@", fresh("list"));
  }

  private String onPair() {
    String tree =
        pick(
            "@L",
            "@R",
            "@L",
            "@R",
            "new Pair(@R, @L)",
            "new Many(List.of(@L))",
            "n > 0 ? @L : @R",
            "n > 4 ? t : @R",
            "Helpers.leftmost(t)",
            "Helpers.mirror(@L)",
            "Helpers.mirror(t)",
            "new Pair(@L, new Leaf(n))");
    return pick(
            "if (t instanceof Pair(var @L, var @R)) {\n#}\n",
            "switch (t) {\ncase Pair(var @L, var @R) when n != 1 -> {\n#}\ndefault -> sum++;\n}\n",
            "if (t instanceof Pair(Pair(var @L, var @M), var @R)) {\n#}\n")
        .replace("#", use(call(Map.of("t", tree))))
        .replace("@", fresh("part"));
  }

  private String onMany() {
    String call =
        call(Map.of("t", pick("k", "k", "k", "k", "t", "new Many(List.of(k))", "new Many(@)")));
    String walk =
        pick(
            "for (Tree k : @) {\n" + use(call) + "}\n",
            "for (int i = @.size() - 1; i >= 0; i--) {\nTree k = @.get(i);\n" + use(call) + "}\n",
            "sum += @.stream().mapToInt(k -> #).sum();\n",
            "sum += @.stream().filter(k -> # > 1).limit(1).toList().size();\n",
            "sum += @.stream().anyMatch(k -> # % 2 == 0) ? 1 : 0;\n",
            "sum += @.stream().findFirst().map(k -> #).orElse(4);\n",
            "Tree k = @.stream().findFirst().orElse(t);\nsum += #;\n",
            "@.forEach(k -> log.append(#));\n");
    return ("if (t instanceof Many(var @)) {\n" + walk + "}\n")
        .replace("#", call)
        .replace("@", fresh("items"));
  }

  /** A call with the given arguments; of the others, one is sometimes changed too. */
  private String call(Map<String, String> given) {
    var arguments = new HashMap<>(given);
    if (random.nextInt(3) == 0) {
      Quantity other = any(Quantity.ALL);
      arguments.putIfAbsent(other.name(), change(other, other.name()));
    }
    return Stream.of("t", "n", "b", "s", "xs", "log")
        .map(name -> arguments.getOrDefault(name, name))
        .collect(joining(", ", pick("f(", "f(", "g("), ")"));
  }

  private String metered(String loop) {
    String turns = fresh("turns");
    return "//meter int %s = 0;\n".formatted(turns)
        + loop.replaceFirst("\\{\n", "{\n//meter Bench.step(++%s);\n".formatted(turns));
  }

  private String guard(Quantity quantity, String name) {
    return any(quantity.guards()).replace("#", name);
  }

  /** Leans towards the first changes, which most often make progress. */
  private String change(Quantity quantity, String name) {
    List<String> changes = quantity.changes();
    return any(random.nextBoolean() ? changes : changes.subList(0, 2)).replace("#", name);
  }

  private String fresh(String stem) {
    return stem + ++names;
  }

  private String pick(String... choices) {
    return any(List.of(choices));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
