package example.app;

import dev.totum.Data;
import dev.totum.Fun;
import dev.totum.Trusted;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.With;

@NoArgsConstructor
public final class Main {
  @Data
  sealed interface Order {}

  record Opened(@NonNull Customer customer) implements Order {}

  @With
  record Line(AutoValue_Money price, Order earlier) implements Order {}

  @Fun
  static Money lastPrice(Order order, AutoValue_Money otherwise) {
    return order instanceof Line line ? line.price() : otherwise;
  }

  @Fun
  static Customer customer(Order order) {
    return switch (order) {
      case Opened(var customer) -> customer;
      case Line line -> customer(line.earlier());
    };
  }

  @Fun
  static int paidLines(Order order) {
    return order instanceof Line(var price, var earlier)
        ? (cents(price) > 0 ? 1 : 0) + paidLines(earlier)
        : 0;
  }

  @Trusted("reads a field")
  static long cents(Money money) {
    return money.cents();
  }

  public static void main(String[] arguments) {
    var free = new AutoValue_Money(0);
    Customer ada = Customer.builder().name("Ada").build();
    Line first = new Line(new AutoValue_Money(100), new Opened(ada));
    Order order = first.withPrice(new AutoValue_Money(250)).withEarlier(first);
    System.out.printf(
        "last: %s, %s, %d lines%n",
        MainEval.lastPrice(order, free), MainEval.customer(order), MainEval.paidLines(order));
  }
}
