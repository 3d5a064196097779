package org.torsa.solver.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/** A result as two arrays, with NaN or null for what is absent. */
final class DeclaredResult implements Result {
    private final Declarations model;
    private final Status status;
    private final @Nullable String note;
    private final double[] numbers;
    private final @Nullable String[] texts;

    DeclaredResult(
            Declarations model, Status status, @Nullable String note, double[] numbers, @Nullable String[] texts) {
        this.model = model;
        this.status = status;
        this.note = note;
        this.numbers = numbers;
        this.texts = texts;
    }

    DeclaredResult withCaution(String caution) {
        return new DeclaredResult(model, status, Cautions.join(note, caution), numbers, texts);
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    @Override
    public OptionalDouble number(Output output) {
        if (output.type() == Output.Type.TEXT) {
            throw new IllegalArgumentException(output + " is text");
        }
        double value = numbers[model.slotOf(output)];
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public OptionalDouble number(String name) {
        return number(output(name));
    }

    @Override
    public Optional<String> text(Output output) {
        if (output.type() != Output.Type.TEXT) {
            throw new IllegalArgumentException(output + " is not text");
        }
        return Optional.ofNullable(texts[model.slotOf(output)]);
    }

    @Override
    public Optional<String> text(String name) {
        return text(output(name));
    }

    @Override
    public Optional<Boolean> flag(String name) {
        Output output = output(name);
        if (output.type() != Output.Type.FLAG) {
            throw new IllegalArgumentException(output + " is not a flag");
        }
        OptionalDouble value = number(output);
        return value.isPresent() ? Optional.of(value.getAsDouble() != 0) : Optional.empty();
    }

    private Output output(String name) {
        Output output = model.output(name);
        if (output == null) {
            throw new IllegalArgumentException(model.modelName() + " has no output " + name + "; it has "
                    + model.outputs().stream().map(Output::name).toList());
        }
        return output;
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ", model.modelName() + "[", "]").add(status.name());
        note().ifPresent(parts::add);
        for (Output output : model.outputs()) {
            if (output.type() == Output.Type.TEXT) {
                text(output).ifPresent(text -> parts.add(output.name() + "=" + text));
            } else {
                number(output).ifPresent(number -> parts.add(output.name() + "=" + number));
            }
        }
        return parts.toString();
    }
}
