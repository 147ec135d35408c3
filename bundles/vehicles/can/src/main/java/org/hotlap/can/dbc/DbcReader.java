package org.hotlap.can.dbc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Numerals;
import org.hotlap.vehicle.link.CanFrame;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a DBC file. One begins a line, and goes on for as long as a quotation is open. */
final class DbcReader {
    private static final String NUMBER = "\\s*+([^\\s,|)\\]]{1,400}+)\\s*+";
    private static final Pattern MESSAGE =
            Pattern.compile("BO_\\s++(\\d{1,10})\\s++(\\w++)\\s*+:\\s*+(\\d{1,4})\\b.*+");
    private static final Pattern SIGNAL = Pattern.compile(
            "SG_\\s++(\\w++)\\s*+(?:m(\\d{1,18}))?(M)?\\s*+:\\s*+(\\d{1,5})\\s*+\\|\\s*+(\\d{1,4})\\s*+@\\s*+([01])\\s*+([+-])"
                    + "\\s*+\\(" + NUMBER + "," + NUMBER + "\\)\\s*+\\[" + NUMBER + "\\|" + NUMBER
                    + "]\\s*+\"(.*)\".*+",
            Pattern.DOTALL);
    private static final Pattern VALUE_TYPE =
            Pattern.compile("SIG_VALTYPE_\\s++(\\d{1,10})\\s++(\\w++)\\s*+:?\\s*+([012])\\s*+;?");
    private static final Pattern PAGES =
            Pattern.compile("SG_MUL_VAL_\\s++(\\d{1,10})\\s++(\\w++)\\s++(\\w++)\\s++([^;]++);?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18})\\s*+-\\s*+(\\d{1,18})");

    /** Editors keep the signals that belong to no message in one of this name. */
    private static final String PLACEHOLDER = "VECTOR__INDEPENDENT_SIG_MSG";

    private static final long EXTENDED = 1L << 31;
    private static final int STANDARD_IDS = 1 << 11;
    private static final int EXTENDED_IDS = 1 << 29;
    private static final int MOST_SIGNALS = 1000;
    private static final int MOST_RANGES = 1000;

    private final String source;
    private final Map<Long, Draft> drafts = new LinkedHashMap<>();
    private @Nullable Draft current;
    private int line;

    /** A message whose signals are still being read. {@code selectors} are those marked M alone. */
    private record Draft(
            int line, long id, String name, int length, Map<String, DbcSignal> signals, List<String> selectors) {}

    DbcReader(String source) {
        this.source = source;
    }

    List<DbcMessage> read(String text) {
        var statement = new StringBuilder();
        boolean quoted = false;
        int number = 0;
        for (var lines = text.lines().iterator(); lines.hasNext(); ) {
            String next = lines.next().replace('\u00A0', ' ');
            number++;
            line = quoted ? line : number;
            quoted = endsQuoted(next, quoted);
            statement.append(next).append('\n');
            if (!quoted) {
                take(statement.toString().strip());
                statement.setLength(0);
            }
        }
        if (quoted) {
            throw error("a quotation is never closed. Add the missing \".");
        }
        var messages = drafts.values().stream()
                .filter(draft -> !draft.name().equals(PLACEHOLDER))
                .map(this::finish)
                .toList();
        if (messages.isEmpty()) {
            throw new BadInputException(source + ": no line defines a message with BO_. Name a DBC file.");
        }
        return messages;
    }

    private static boolean endsQuoted(String text, boolean beganQuoted) {
        if (!beganQuoted && text.stripLeading().startsWith("//")) {
            return false;
        }
        boolean quoted = beganQuoted;
        for (int i = 0; i < text.length(); i++) {
            if (quoted && text.charAt(i) == '\\') {
                i++;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return quoted;
    }

    private void take(String statement) {
        // The section NS_ lists the keywords, each alone on its line.
        String[] words = statement.split("\\s", 2);
        switch (words.length < 2 ? "" : words[0]) {
            case "BO_" -> message(match(MESSAGE, statement, "BO_ ID NAME: BYTES SENDER"));
            case "SG_" ->
                signal(match(SIGNAL, statement, "SG_ NAME : START|BITS@1+ (FACTOR,OFFSET) [MIN|MAX] \"UNIT\""));
            case "SIG_VALTYPE_" -> valueType(match(VALUE_TYPE, statement, "SIG_VALTYPE_ ID SIGNAL : 1;"));
            case "SG_MUL_VAL_" -> pages(match(PAGES, statement, "SG_MUL_VAL_ ID SIGNAL SELECTOR 1-2, 4-4;"));
            default -> {}
        }
    }

    private void message(Matcher found) {
        long id = Long.parseLong(found.group(1));
        current = new Draft(
                line, id, found.group(2), Integer.parseInt(found.group(3)), new LinkedHashMap<>(), new ArrayList<>());
        var earlier = drafts.put(id, current);
        if (earlier != null) {
            throw error("the identifier " + id + " is already that of " + earlier.name() + ". Remove one of them.");
        }
    }

    private void signal(Matcher found) {
        if (current == null) {
            throw error("a signal stands before any message. Put it below its BO_ line.");
        }
        String name = found.group(1);
        var bits = new Bits(
                Integer.parseInt(found.group(4)),
                Integer.parseInt(found.group(5)),
                found.group(6).equals("0"));
        var page = Optional.ofNullable(found.group(2))
                .map(Long::parseLong)
                .map(value -> new DbcSignal.Page("", List.of(new DbcSignal.Range(value, value))));
        var signal = new DbcSignal(
                name,
                bits,
                found.group(7).equals("-") ? DbcSignal.Type.SIGNED : DbcSignal.Type.UNSIGNED,
                number(found.group(8)),
                number(found.group(9)),
                limit(found.group(10)),
                limit(found.group(11)),
                found.group(12),
                page);
        boolean used =
                current.length() <= CanFrame.MAX_LENGTH && !current.name().equals(PLACEHOLDER);
        if (used && (bits.length() < 1 || !bits.fits(current.length()))) {
            throw error(name + " does not lie within the " + current.length() + " bytes of " + current.name()
                    + ". Correct its start, length or byte order.");
        } else if (used && signal.factor() == 0) {
            throw error(name + " has a factor of 0, which leaves it no value. Correct it.");
        } else if (current.signals().put(name, signal) != null && used) {
            throw error(current.name() + " has two signals named " + name + ". Rename one.");
        } else if (used && current.signals().size() > MOST_SIGNALS) {
            throw error(current.name() + " is past the limit of " + MOST_SIGNALS + " signals.");
        }
        if (found.group(3) != null && page.isEmpty()) {
            current.selectors().add(name);
        }
    }

    private void valueType(Matcher found) {
        int code = Integer.parseInt(found.group(3));
        change(found, signal -> {
            if (code != 0 && signal.bits().length() != code * Float.SIZE) {
                throw error(signal.name() + " needs " + code * Float.SIZE + " bits to be a floating-point number.");
            }
            return code == 0
                    ? signal
                    : signal.with(code == 1 ? DbcSignal.Type.FLOAT : DbcSignal.Type.DOUBLE, signal.page());
        });
    }

    private void pages(Matcher found) {
        var ranges = Stream.of(found.group(4).split(",", MOST_RANGES))
                .map(text -> match(RANGE, text.strip(), "up to " + MOST_RANGES + " ranges such as 1-2, 4-4"))
                .map(range -> new DbcSignal.Range(Long.parseLong(range.group(1)), Long.parseLong(range.group(2))))
                .toList();
        change(found, signal -> signal.with(signal.type(), Optional.of(new DbcSignal.Page(found.group(3), ranges))));
    }

    /** Editors leave such statements behind when a signal is deleted, so one about nothing is passed over. */
    private void change(Matcher found, UnaryOperator<DbcSignal> change) {
        var draft = drafts.get(Long.parseLong(found.group(1)));
        if (draft != null) {
            draft.signals().computeIfPresent(found.group(2), (name, signal) -> change.apply(signal));
        }
    }

    private DbcMessage finish(Draft draft) {
        line = draft.line();
        long id = draft.id() & ~EXTENDED;
        if (id >= EXTENDED_IDS) {
            throw error("the identifier of " + draft.name() + " has more than 29 bits. Correct it.");
        }
        draft.signals().replaceAll((name, signal) -> withSelector(signal, draft));
        draft.signals().values().forEach(signal -> requireSelectors(signal, draft));
        return new DbcMessage(
                (int) id,
                draft.id() >= STANDARD_IDS,
                draft.name(),
                draft.length(),
                List.copyOf(draft.signals().values()));
    }

    /** A signal marked m3 that no SG_MUL_VAL_ speaks of belongs to the message's one signal marked M. */
    private DbcSignal withSelector(DbcSignal signal, Draft draft) {
        var page = signal.page().filter(p -> p.selector().isEmpty());
        if (page.isPresent() && draft.selectors().size() != 1) {
            throw error(signal.name() + " is multiplexed, so mark exactly one signal of " + draft.name() + " with M.");
        }
        return page.map(p -> new DbcSignal.Page(draft.selectors().get(0), p.values()))
                .map(p -> signal.with(signal.type(), Optional.of(p)))
                .orElse(signal);
    }

    private void requireSelectors(DbcSignal signal, Draft draft) {
        var seen = new HashSet<String>();
        for (var step = signal; step.page().isPresent(); ) {
            String selector = step.page().get().selector();
            step = draft.signals().get(selector);
            if (step == null || !seen.add(selector)) {
                throw error(signal.name() + " is selected by " + selector + ", which " + draft.name()
                        + " lacks or which selects itself. Correct its SG_MUL_VAL_.");
            }
        }
    }

    private Matcher match(Pattern pattern, String statement, String form) {
        var found = pattern.matcher(statement);
        if (!found.matches()) {
            throw error("this cannot be read. Write " + form);
        }
        return found;
    }

    private double number(String text) {
        return Numerals.parse(text, '.').orElseThrow(() -> error("\"" + text + "\" is not a number. Correct it."));
    }

    /** Editors round the largest double up, past what a double holds. */
    private double limit(String text) {
        return text.matches("(?i).*e\\+?308") ? (text.startsWith("-") ? -1 : 1) * Double.MAX_VALUE : number(text);
    }

    private BadInputException error(String message) {
        return new BadInputException(source + ":" + line + ": " + message);
    }
}
