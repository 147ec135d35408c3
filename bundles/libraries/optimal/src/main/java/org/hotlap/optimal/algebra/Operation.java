package org.hotlap.optimal.algebra;

/** What a node of a formula does with its operands. */
enum Operation {
    CONSTANT,
    ARGUMENT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SQRT,
    SIN,
    COS;

    double apply(double left, double right) {
        return switch (this) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case SQRT -> Math.sqrt(left);
            case SIN -> Math.sin(left);
            case COS -> Math.cos(left);
            case CONSTANT, ARGUMENT -> throw new IllegalStateException(this + " has no operands.");
        };
    }
}
