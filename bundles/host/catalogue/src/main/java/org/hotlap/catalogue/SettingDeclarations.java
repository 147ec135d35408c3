package org.hotlap.catalogue;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.files.Node;

/** Reads the key {@code settings} of a plugin's manifest. */
final class SettingDeclarations {
    private static final List<String> TYPES = List.of("number", "count", "flag", "choice", "text", "file");
    private static final List<String> RESERVED =
            List.of(StrategyChoiceReader.USE, StrategyChoiceReader.FALLBACK, StrategyChoiceReader.SHADOW);

    private SettingDeclarations() {}

    static List<Setting<?>> read(Node settings) {
        return settings.entries().entrySet().stream()
                .<Setting<?>>map(entry -> setting(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Setting<?> setting(String name, Node node) {
        if (!name.matches("[a-z][a-z0-9_]*") || RESERVED.contains(name)) {
            throw node.error("this cannot name a setting. Use letters, digits and underscores, and none of "
                    + String.join(", ", RESERVED) + ".");
        } else if (!node.isMapping()) {
            throw node.error("declare the setting, as in {default: 1.5, min: 0, max: 3}.");
        }
        String help = node.find("help").map(Node::text).orElse("");
        return switch (node.find("type")
                .map(type -> type.oneOf(TYPES, word -> word))
                .orElse("number")) {
            case "count" -> count(name, only(node, "default", "min", "max"), help);
            case "flag" ->
                Setting.flag(name, only(node, "default").get("default").flag(), help);
            case "choice" -> choice(name, only(node, "choices").get("choices"), help);
            case "text" ->
                Setting.text(
                        name,
                        only(node, "default").find("default").map(Node::text).orElse(""),
                        help);
            case "file" -> {
                only(node);
                yield Setting.file(name, help);
            }
            default -> number(name, only(node, "default", "min", "max", "unit"), help);
        };
    }

    private static Setting<Double> number(String name, Node node, String help) {
        double min = node.get("min").number(-Double.MAX_VALUE, Double.MAX_VALUE);
        double max = node.get("max").number(-Double.MAX_VALUE, Double.MAX_VALUE);
        requireOrdered(node, min, max);
        String unit = node.find("unit").map(Node::text).orElse("");
        return Setting.number(name, node.get("default").number(min, max), min, max, unit, help);
    }

    private static Setting<Integer> count(String name, Node node, String help) {
        int min = node.get("min").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        int max = node.get("max").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        requireOrdered(node, min, max);
        return Setting.count(name, node.get("default").integer(min, max), min, max, help);
    }

    private static Setting<String> choice(String name, Node choices, String help) {
        if (choices.items().isEmpty()) {
            throw choices.error("list the choices, with the default first.");
        }
        return Setting.choice(name, choices.items().stream().map(Node::word).toList(), help);
    }

    private static void requireOrdered(Node node, double min, double max) {
        if (min > max) {
            throw node.error("min is above max. Exchange them.");
        }
    }

    private static Node only(Node node, String... keys) {
        node.allowOnly(Stream.concat(Stream.of("type", "help"), Stream.of(keys)).toList());
        return node;
    }
}
