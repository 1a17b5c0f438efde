package dev.totum.processor.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a recursive group. Each function is a box, and below it each of its calls has a row of its
 * own, so that no two labels ever overlap. From there an arrow runs along a lane on the right to
 * the box of the callee. All calls of one function share its lane.
 */
final class Graph {
  private static final int ROW = 26;
  private static final int GAP = 10;
  private static final int MARGIN = 8;
  private static final int STEM = 22;
  private static final int LABEL = 40;
  private static final int CORNER = 6;
  private static final int WIDEST_LANE = 16;
  private static final int NARROWEST_LANE = 5;
  private static final int ROOM_FOR_LANES = 360;
  private static final int LONGEST_TEXT = 44;

  /** Of the 12px monospace font, rounded up. */
  private static final double CHARACTER = 7.3;

  private record Row(Report.Call call, int y) {}

  private final Report.Group group;
  private final Index index;
  private final Map<String, Integer> boxes = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Integer> lanes = new HashMap<>();
  private final int height;
  private final int firstLane;
  private final int laneWidth;

  Graph(Report.Group group, Index index) {
    this.group = group;
    this.index = index;
    Map<String, List<Report.Call>> calls =
        group.calls().stream().collect(Collectors.groupingBy(Report.Call::caller));
    int y = MARGIN + ROW / 2;
    int widest = 0;
    for (String function : group.functions()) {
      boxes.put(function, y);
      widest = Math.max(widest, boxEnd(function));
      for (Report.Call call : calls.getOrDefault(function, List.of())) {
        y += ROW;
        rows.add(new Row(call, y));
        widest = Math.max(widest, labelEnd(call));
      }
      y += ROW + GAP;
    }
    height = y - ROW / 2;
    firstLane = widest + 2 * GAP;
    laneWidth = Math.clamp(ROOM_FOR_LANES / assignLanes(), NARROWEST_LANE, WIDEST_LANE);
  }

  /** Short lanes go innermost, and lanes that do not meet share a column. Gives how many. */
  private int assignLanes() {
    Map<String, IntSummaryStatistics> extents = new LinkedHashMap<>();
    boxes.forEach((function, y) -> extents.put(function, IntStream.of(y).summaryStatistics()));
    rows.forEach(row -> Objects.requireNonNull(extents.get(row.call().callee())).accept(row.y()));
    List<BitSet> columns = new ArrayList<>();
    extents.entrySet().stream()
        .sorted(
            Comparator.comparingInt(each -> each.getValue().getMax() - each.getValue().getMin()))
        .forEachOrdered(
            each -> {
              BitSet covered = new BitSet();
              covered.set(each.getValue().getMin(), each.getValue().getMax() + 1);
              int column = 0;
              while (column < columns.size() && columns.get(column).intersects(covered)) {
                column++;
              }
              if (column == columns.size()) {
                columns.add(new BitSet());
              }
              columns.get(column).or(covered);
              lanes.put(each.getKey(), column);
            });
    return columns.size();
  }

  Markup svg() {
    int width = firstLane + Collections.max(lanes.values()) * laneWidth + MARGIN;
    return Markup.of(
        "<svg width=\"%s\" height=\"%s\" role=\"group\" aria-label=\"Call graph\">\n%s%s</svg>",
        width,
        height,
        Markup.join(rows.stream().map(this::edge)),
        Markup.join(group.functions().stream().map(this::box)));
  }

  private Markup box(String function) {
    int y = y(function);
    int end = boxEnd(function);
    return Markup.of(
        "<a href=\"#%s\" class=\"node %s\" id=\"box-%1$s\" data-node=\"%1$s\"><title>%s</title>"
            + "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"22\" rx=\"5\"/>"
            + "<text x=\"%s\" y=\"%s\">%s</text><path d=\"M%s %s l8 -4 v8 z\"/></a>\n",
        index.anchor(function),
        Json.word(index.function(function).verdict()),
        index.function(function).signature(),
        MARGIN,
        y - 11,
        end - MARGIN,
        MARGIN + GAP,
        y + 4,
        name(function),
        end + 1,
        y);
  }

  private Markup edge(Row row) {
    Report.Call call = row.call();
    int y = row.y();
    int target = y(call.callee());
    int lane = firstLane + lanes.getOrDefault(call.callee(), 0) * laneWidth;
    int turn = target < y ? -CORNER : CORNER;
    String stem =
        "M"
            + STEM
            + " "
            + (y(call.caller()) + 11)
            + " V"
            + (y - CORNER)
            + " q0 6 6 6 H"
            + (LABEL - 4);
    String arrow =
        String.format(
            Locale.ROOT,
            " M%d %d H%d q6 0 6 %d V%d q0 %d -6 %4$d H%d",
            labelEnd(call),
            y,
            lane - CORNER,
            turn,
            target - turn,
            turn,
            boxEnd(call.callee()) + MARGIN);
    return Markup.of(
        "<a class=\"edge %s\" data-from=\"%s\" data-to=\"%s\""
            + " href=\"#box-%3$s\"><title>%s</title><path d=\"%s\"/><text x=\"%s\""
            + " y=\"%s\">%s<tspan dx=\"%s\">%s</tspan></text></a>\n",
        call.refused() ? "refused" : call.decreases().isEmpty() ? "level" : "falls",
        index.anchor(call.caller()),
        index.anchor(call.callee()),
        tooltip(call),
        stem + arrow,
        LABEL,
        y + 4,
        shorten(call.text()),
        GAP,
        shorten(change(call)));
  }

  private String tooltip(Report.Call call) {
    return "%s calls %s%s\n%s\n%s"
        .formatted(
            name(call.caller()),
            name(call.callee()),
            call.line() == 0 ? "" : " on line " + call.line(),
            call.text(),
            change(call));
  }

  private static String change(Report.Call call) {
    return Stream.of(
            call.refused() ? "refused" : "",
            call.decreases().isEmpty() ? "" : "↓ " + String.join(", ", call.decreases()),
            (call.keeps().isEmpty() || !call.decreases().isEmpty())
                ? ""
                : "≤ " + String.join(", ", call.keeps()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private int y(String function) {
    return Objects.requireNonNull(boxes.get(function));
  }

  private String name(String function) {
    return shorten(index.function(function).name());
  }

  private int boxEnd(String function) {
    return MARGIN + width(name(function)) + 2 * GAP;
  }

  private static int labelEnd(Report.Call call) {
    String change = shorten(change(call));
    return LABEL
        + width(shorten(call.text()))
        + (change.isEmpty() ? 0 : GAP + width(change))
        + CORNER;
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
  }

  /** Chinese, Japanese and Korean characters take two cells. */
  private static int width(String text) {
    return (int)
        Math.ceil(CHARACTER * text.codePoints().map(point -> point >= 0x2E80 ? 2 : 1).sum());
  }
}
