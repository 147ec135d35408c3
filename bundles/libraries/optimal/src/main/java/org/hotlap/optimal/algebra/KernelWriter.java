package org.hotlap.optimal.algebra;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes formulas as straight-line bytecode, in a hidden class that is unloaded with its last user. The JIT leaves
 * methods of over 8,000 bytes to the interpreter, so the steps are cut into parts, which pass values on in an array.
 */
final class KernelWriter {
    private static final int STEPS_PER_PART = 160;
    private static final String NAME = Type.getInternalName(Kernel.class) + "Code";
    private static final String SIGNATURE = "([D[D[D)V";
    private static final int ARGUMENTS = 0;
    private static final int RESULTS = 1;
    private static final int CARRIED = 2;
    private static final int FIRST_LOCAL = 3;

    private final List<Term> arguments;
    private final List<Term> steps;
    private final Map<Term, List<Integer>> resultPlaces = new HashMap<>();
    private final Map<Term, Integer> carriedPlaces = new HashMap<>();
    private final Map<Term, Integer> locals = new HashMap<>();
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    KernelWriter(List<Term> arguments, List<Term> steps, List<Term> results) {
        this.arguments = arguments;
        this.steps = steps;
        for (int i = 0; i < results.size(); i++) {
            resultPlaces
                    .computeIfAbsent(results.get(i), term -> new ArrayList<>())
                    .add(i);
        }
        var parts = new HashMap<Term, Integer>();
        for (int i = 0; i < steps.size(); i++) {
            int part = i / STEPS_PER_PART;
            parts.put(steps.get(i), part);
            steps.get(i).operands.stream()
                    .filter(operand -> !operand.operands.isEmpty() && parts.getOrDefault(operand, part) < part)
                    .forEach(operand -> carriedPlaces.putIfAbsent(operand, carriedPlaces.size()));
        }
    }

    Supplier<Kernel> load() {
        String[] interfaces = {Type.getInternalName(Kernel.Code.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
        writeConstructor();
        var run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", SIGNATURE, null, null);
        for (int from = 0; from < steps.size(); from += STEPS_PER_PART) {
            writePart("from" + from, steps.subList(from, Math.min(from + STEPS_PER_PART, steps.size())));
            IntStream.of(ARGUMENTS, RESULTS, CARRIED).forEach(array -> run.visitVarInsn(Opcodes.ALOAD, array + 1));
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "from" + from, SIGNATURE, false);
        }
        finish(run);
        try {
            var type = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            var code = (Kernel.Code) type.getDeclaredConstructor().newInstance();
            int carried = carriedPlaces.size();
            return () -> new Kernel(code, carried);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled formulas cannot be loaded.", e);
        }
    }

    private void writeConstructor() {
        var method = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        finish(method);
    }

    private void writePart(String name, List<Term> part) {
        var method = writer.visitMethod(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, SIGNATURE, null, null);
        locals.clear();
        for (var term : part) {
            if (!term.operands.isEmpty()) {
                term.operands.forEach(operand -> push(method, operand));
                operate(method, term.operation);
                int local = FIRST_LOCAL + 2 * locals.size();
                locals.put(term, local);
                method.visitVarInsn(Opcodes.DSTORE, local);
            }
            if (carriedPlaces.containsKey(term)) {
                store(method, term, CARRIED, carriedPlaces.get(term));
            }
            resultPlaces.getOrDefault(term, List.of()).forEach(place -> store(method, term, RESULTS, place));
        }
        finish(method);
    }

    private void push(MethodVisitor method, Term term) {
        if (term.operation == Operation.CONSTANT) {
            method.visitLdcInsn(term.number);
        } else if (locals.containsKey(term)) {
            method.visitVarInsn(Opcodes.DLOAD, locals.get(term));
        } else {
            Integer carried = carriedPlaces.get(term);
            method.visitVarInsn(Opcodes.ALOAD, carried == null ? ARGUMENTS : CARRIED);
            method.visitLdcInsn(carried == null ? arguments.indexOf(term) : carried);
            method.visitInsn(Opcodes.DALOAD);
        }
    }

    private void store(MethodVisitor method, Term term, int array, int place) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitLdcInsn(place);
        push(method, term);
        method.visitInsn(Opcodes.DASTORE);
    }

    private static void operate(MethodVisitor method, Operation operation) {
        switch (operation) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            default ->
                method.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        "java/lang/Math",
                        operation.name().toLowerCase(Locale.ROOT),
                        "(D)D",
                        false);
        }
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }
}
