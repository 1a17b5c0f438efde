package dev.totum.samples.json;

import dev.totum.Fun;
import dev.totum.samples.json.Json.Arr;
import dev.totum.samples.json.Json.Bool;
import dev.totum.samples.json.Json.Null;
import dev.totum.samples.json.Json.Num;
import dev.totum.samples.json.Json.Obj;
import dev.totum.samples.json.Json.Str;
import java.util.Map;

/** Writes JSON with no white space. {@code JsonPrinterEval.print} does so at any depth. */
@Fun
public final class JsonPrinter {
  private JsonPrinter() {}

  public static String print(Json json) {
    var out = new StringBuilder();
    write(json, out);
    return out.toString();
  }

  private static void write(Json json, StringBuilder out) {
    switch (json) {
      case Null() -> out.append("null");
      case Bool(var value) -> out.append(value);
      case Num(var value) -> out.append(value.toString());
      case Str(var value) -> quote(value, out);
      case Arr(var items) -> {
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
          out.append(i == 0 ? "" : ",");
          write(items.get(i), out);
        }
        out.append(']');
      }
      case Obj(var fields) -> {
        out.append('{');
        String separator = "";
        for (Map.Entry<String, Json> field : fields.entrySet()) {
          out.append(separator);
          quote(field.getKey(), out);
          out.append(':');
          write(field.getValue(), out);
          separator = ",";
        }
        out.append('}');
      }
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        default -> out.append(c < ' ' ? "\\u%04x".formatted((int) c) : String.valueOf(c));
      }
    }
    out.append('"');
  }
}
