package org.hotlap.optimal.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes terms, shares what they have in common, and differentiates them. For one thread at a time. */
public final class Algebra {
    private record Key(Operation operation, List<Term> operands, double number) {}

    private final Map<Key, Term> known = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private int arguments;

    /** A new unknown. */
    public Term argument() {
        return intern(Operation.ARGUMENT, List.of(), arguments++);
    }

    public Term constant(double value) {
        return intern(Operation.CONSTANT, List.of(), value + 0.0);
    }

    /** The derivatives of a term by each of some arguments, by the chain rule from the result backwards. */
    public List<Term> gradient(Term of, List<Term> by) {
        var zero = constant(0);
        var adjoints = new HashMap<>(Map.of(of, constant(1)));
        var steps = steps(List.of(of));
        Collections.reverse(steps);
        for (var term : steps) {
            var adjoint = adjoints.getOrDefault(term, zero);
            for (int i = 0; i < term.operands.size(); i++) {
                adjoints.merge(term.operands.get(i), adjoint.times(partial(term, i)), Term::plus);
            }
        }
        return by.stream()
                .map(argument -> adjoints.getOrDefault(argument, zero))
                .toList();
    }

    /**
     * The results as text for other tools, one step a line: {@code ID OPERATION OPERAND…}, with an argument's place in
     * the list or a constant's value as its operand, and last {@code RESULTS ID…}.
     */
    public List<String> listing(List<Term> arguments, List<Term> results) {
        var lines = new ArrayList<String>();
        for (var term : steps(results)) {
            String operands = switch (term.operation) {
                case CONSTANT -> String.valueOf(term.number);
                case ARGUMENT -> String.valueOf(arguments.indexOf(term));
                default -> ids(term.operands);
            };
            lines.add(term.id + " " + term.operation + " " + operands);
        }
        lines.add("RESULTS " + ids(results));
        return lines;
    }

    /** Turns formulas into a function from an array of these arguments to an array of the results. */
    public Supplier<Kernel> compile(List<Term> arguments, List<Term> results) {
        return new KernelWriter(arguments, steps(results), results).load();
    }

    Term apply(Operation operation, Term... operands) {
        if (Stream.of(operands).allMatch(operand -> operand.operation == Operation.CONSTANT)) {
            return constant(operation.apply(operands[0].number, operands[operands.length - 1].number));
        }
        return intern(operation, List.of(operands), 0);
    }

    private Term partial(Term term, int operand) {
        var first = term.operands.get(0);
        return switch (term.operation) {
            case ADD -> constant(1);
            case SUBTRACT -> constant(operand == 0 ? 1 : -1);
            case MULTIPLY -> term.operands.get(1 - operand);
            // Every division is a reciprocal, and (1/x)′ = −(1/x)².
            case DIVIDE -> operand == 0 ? constant(0) : term.squared().negated();
            case SQRT -> term.reciprocal().times(0.5);
            case SIN -> first.cos();
            case COS -> first.sin().negated();
            case CONSTANT, ARGUMENT -> constant(0);
        };
    }

    /** All that the results depend on, operands first. */
    private List<Term> steps(List<Term> results) {
        var needed = new BitSet();
        results.forEach(result -> needed.set(result.id));
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            terms.get(id).operands.forEach(operand -> needed.set(operand.id));
        }
        return needed.stream().mapToObj(terms::get).collect(Collectors.toCollection(ArrayList::new));
    }

    private Term intern(Operation operation, List<Term> operands, double number) {
        return known.computeIfAbsent(new Key(operation, operands, number), key -> {
            var term = new Term(this, terms.size(), operation, operands, number);
            terms.add(term);
            return term;
        });
    }

    private static String ids(List<Term> terms) {
        return terms.stream().map(term -> String.valueOf(term.id)).collect(Collectors.joining(" "));
    }
}
