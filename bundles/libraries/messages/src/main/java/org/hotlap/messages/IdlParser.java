package org.hotlap.messages;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the part of OMG IDL that ROS 2 writes: modules, structs, typedefs, enums and constants. */
final class IdlParser {

    private static final Map<String, String> PRIMITIVES = Map.ofEntries(
            Map.entry("boolean", "bool"),
            Map.entry("octet", "uint8"),
            Map.entry("wchar", "uint32"),
            Map.entry("float", "float32"),
            Map.entry("double", "float64"),
            Map.entry("short", "int16"),
            Map.entry("long", "int32"),
            Map.entry("long long", "int64"),
            Map.entry("unsigned short", "uint16"),
            Map.entry("unsigned long", "uint32"),
            Map.entry("unsigned long long", "uint64"));
    private static final Set<String> NUMBER_WORDS = Set.of("unsigned", "short", "long");

    private final StreamTokenizer tokens;
    private final Map<String, List<MessageField>> types;
    private final Map<String, MessageField> aliases = new HashMap<>();
    private String next = "";

    private IdlParser(String text, Map<String, List<MessageField>> types) {
        this.types = types;
        tokens = new StreamTokenizer(new StringReader(text));
        tokens.resetSyntax();
        tokens.whitespaceChars(0, ' ');
        Stream.of("az", "AZ", "09", "__", "::").forEach(range -> tokens.wordChars(range.charAt(0), range.charAt(1)));
        tokens.quoteChar('"');
        tokens.quoteChar('\'');
        tokens.commentChar('#');
        tokens.slashSlashComments(true);
        tokens.slashStarComments(true);
        take();
    }

    /** Adds the text's structs. */
    static void parse(String text, Map<String, List<MessageField>> types) {
        var parser = new IdlParser(text, types);
        while (!parser.next.isEmpty()) {
            parser.declaration("", 0);
        }
    }

    /** The package is the name of the outermost module. */
    private void declaration(String inPackage, int depth) {
        skipAnnotations();
        String keyword = take();
        switch (depth > Definition.MAX_DEPTH ? "" : keyword) {
            case "module" -> {
                String name = take();
                for (expect("{"); !accept("}"); ) {
                    declaration(depth == 0 ? name : inPackage, depth + 1);
                }
            }
            case "struct" -> struct(inPackage);
            case "typedef" -> {
                var alias = declarator(type(inPackage, true));
                aliases.put(inPackage + "/" + alias.name(), alias);
            }
            case "enum" -> {
                aliases.put(inPackage + "/" + take(), single("uint32"));
                skipTo(";");
            }
            case "const" -> skipTo(";");
            default -> throw unexpected(keyword);
        }
        expect(";");
    }

    private void struct(String inPackage) {
        var fields = new ArrayList<MessageField>();
        types.put(inPackage + "/" + take(), fields);
        for (expect("{"); !accept("}"); expect(";")) {
            skipAnnotations();
            var type = type(inPackage, true);
            do {
                fields.add(declarator(type));
            } while (accept(","));
        }
    }

    /** A field without a name. */
    private MessageField type(String inPackage, boolean mayBeSequence) {
        String word = take();
        while (NUMBER_WORDS.contains(next)
                && (word.endsWith("unsigned") || word.equals("long") || word.equals("unsigned long"))) {
            word = word + " " + take();
        }
        if (word.equals("sequence") && mayBeSequence) {
            expect("<");
            var item = type(inPackage, false);
            skipTo(">");
            take();
            return listOf(item, "", MessageField.SEQUENCE);
        }
        if (word.endsWith("string") && accept("<")) {
            skipTo(">");
            take();
        }
        String plain = PRIMITIVES.getOrDefault(word, word);
        if (Primitive.named(plain).isPresent()) {
            return single(plain);
        }
        var scopes = List.of(word.replaceFirst("^::", "").split("::", -1));
        String name = (scopes.size() > 2 ? scopes.get(0) : inPackage) + "/" + scopes.get(scopes.size() - 1);
        return aliases.getOrDefault(name, single(name));
    }

    private MessageField declarator(MessageField type) {
        String name = take();
        if (!accept("[")) {
            return new MessageField(type.type(), name, type.length(), 0);
        }
        String length = take();
        expect("]");
        if (!length.matches("\\d{1,9}")) {
            throw unexpected(length);
        }
        return listOf(type, name, Integer.parseInt(length));
    }

    private static MessageField listOf(MessageField item, String name, int length) {
        if (item.length() != MessageField.SINGLE) {
            throw new MalformedMessageException("its IDL has a list of lists, which ROS 2 does not allow");
        }
        return new MessageField(item.type(), name, length, 0);
    }

    private static MessageField single(String type) {
        return new MessageField(type, "", MessageField.SINGLE, 0);
    }

    private void skipAnnotations() {
        while (accept("@")) {
            take();
            for (int open = accept("(") ? 1 : 0; open > 0; take()) {
                if (next.isEmpty()) {
                    throw unexpected(next);
                }
                open += next.equals("(") ? 1 : next.equals(")") ? -1 : 0;
            }
        }
    }

    private void skipTo(String token) {
        while (!next.equals(token)) {
            if (take().isEmpty()) {
                throw unexpected("");
            }
        }
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw unexpected(next);
        }
    }

    private boolean accept(String token) {
        boolean found = next.equals(token);
        if (found) {
            take();
        }
        return found;
    }

    /** The next word or sign; a quotation mark for a whole string, and nothing at the end. */
    private String take() {
        String taken = next;
        try {
            int kind = tokens.nextToken();
            next = kind == StreamTokenizer.TT_EOF
                    ? ""
                    : kind == StreamTokenizer.TT_WORD ? tokens.sval : Character.toString(kind);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return taken;
    }

    private MalformedMessageException unexpected(String token) {
        return new MalformedMessageException("its IDL "
                + (token.isEmpty()
                        ? "ends early"
                        : "has an unexpected \"" + token.substring(0, Math.min(token.length(), 40)) + "\" on line "
                                + tokens.lineno()));
    }
}
