package org.torsa.jobs.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;

/** Recursive descent, with a method for each level of precedence, from the loosest to the tightest. */
final class Parser {
    static final Set<String> RESERVED = Set.of("and", "or", "not", "pi", "true", "false");

    private static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "true", 1.0, "false", 0.0);
    private static final Map<String, Operation> SUMS = Map.of("+", Operation.ADD, "-", Operation.SUBTRACT);
    private static final Map<String, Operation> PRODUCTS = Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE);
    private static final Map<String, Operation> COMPARISONS = Map.of(
            "<", Operation.LESS,
            "<=", Operation.AT_MOST,
            ">", Operation.GREATER,
            ">=", Operation.AT_LEAST,
            "==", Operation.EQUAL,
            "!=", Operation.UNEQUAL);

    /** For the habits of other languages. */
    private static final Map<String, String> HINTS = Map.of(
            "**", "a power is written with ^",
            "²", "a power is written with ^",
            "³", "a power is written with ^",
            "=", "equality is written ==",
            "<>", "inequality is written !=",
            "&", "write and",
            "|", "write or, or abs(…)",
            "!", "write not",
            ",", "a decimal is written with a point");

    private final Formula formula;
    private final List<Token> tokens;
    private final List<Name> names = new ArrayList<>();
    private int next;
    private int depth;

    Parser(Formula formula) {
        if (formula.text().length() > Formula.LONGEST) {
            throw formula.error(
                    Formula.LONGEST,
                    "the formula is past the limit of " + Formula.LONGEST + " characters; split it into steps");
        }
        this.formula = formula;
        this.tokens = Token.in(formula.text());
    }

    Node parse() {
        Node root = either();
        if (peek(0).kind() != Token.Kind.END) {
            throw unexpected("an operator or the end");
        }
        return root;
    }

    List<Name> names() {
        return List.copyOf(names);
    }

    private Node either() {
        return chain(Map.of("or", Operation.OR), this::both);
    }

    private Node both() {
        return chain(Map.of("and", Operation.AND), this::negation);
    }

    private Node negation() {
        return take("not") ? Node.of(Operation.NOT, nested(this::negation)) : comparison();
    }

    private Node comparison() {
        Node node = wordTest();
        if (node == null) {
            node = sum();
            Operation operation = take(COMPARISONS);
            node = operation == null ? node : Node.of(operation, node, sum());
        }
        Token after = peek(0);
        if (take(COMPARISONS) != null) {
            throw error(after, "comparisons do not chain; join two with and");
        }
        return node;
    }

    /** A name and a quoted word on the two sides of == or !=; null if that does not come next. */
    private @Nullable Node wordTest() {
        boolean wordFirst = peek(0).kind() == Token.Kind.WORD;
        Token name = peek(wordFirst ? 2 : 0);
        Token word = peek(wordFirst ? 0 : 2);
        boolean equal = peek(1).is("==");
        if (name.kind() != Token.Kind.NAME || word.kind() != Token.Kind.WORD || !(equal || peek(1).is("!="))) {
            return null;
        }
        next += 3;
        Node test = name(name, word.text());
        return equal ? test : Node.of(Operation.NOT, test);
    }

    private Node sum() {
        return chain(SUMS, this::product);
    }

    private Node product() {
        return chain(PRODUCTS, this::signed);
    }

    private Node signed() {
        if (take("-")) {
            return Node.of(Operation.NEGATE, nested(this::signed));
        }
        return take("+") ? nested(this::signed) : power();
    }

    /** An exponent may have a sign and an exponent of its own: 2^-1, and 2^3^2 = 2^9. */
    private Node power() {
        Node base = operand();
        return take("^") ? Node.of(Operation.POWER, base, nested(this::signed)) : base;
    }

    private Node operand() {
        Token token = peek(0);
        if (take("(")) {
            Node inner = nested(this::either);
            close();
            return inner;
        }
        if (token.kind() == Token.Kind.NUMBER) {
            next++;
            double number = Double.parseDouble(token.text());
            if (Double.isInfinite(number)) {
                throw error(token, token.shown() + " is too large a number");
            }
            return Node.ofNumber(number);
        }
        Double constant = CONSTANTS.get(token.text());
        if (token.kind() != Token.Kind.NAME || (constant == null && RESERVED.contains(token.text()))) {
            throw unexpected("a number, a name or a bracket");
        }
        next++;
        if (take("(")) {
            return call(token);
        }
        return constant == null ? name(token, null) : Node.ofNumber(constant);
    }

    private Node call(Token name) {
        Operation function = function(name);
        List<Node> operands = new ArrayList<>();
        do {
            operands.add(nested(this::either));
        } while (take(","));
        close();
        boolean takesMany = function == Operation.MIN || function == Operation.MAX;
        if (takesMany && operands.size() > 1) {
            return operands.stream()
                    .reduce((earlier, later) -> Node.of(function, earlier, later))
                    .orElseThrow();
        }
        if (operands.size() != function.operands) {
            throw error(
                    name,
                    function.word() + " takes " + (takesMany ? "at least " : "") + function.operands
                            + (function.operands == 1 ? " value" : " values") + ", not " + operands.size());
        }
        return Node.of(function, operands.toArray(Node[]::new));
    }

    private Operation function(Token name) {
        List<String> known = Operation.FUNCTIONS.stream().map(Operation::word).toList();
        if (name.is("log")) {
            throw error(name, "log may mean either; write ln or log10");
        }
        if (!known.contains(name.text())) {
            throw error(
                    name,
                    "unknown function " + name.shown() + "; there are " + String.join(", ", known)
                            + Names.suggestion(name.text(), known));
        }
        return Operation.FUNCTIONS.get(known.indexOf(name.text()));
    }

    private Node name(Token token, @Nullable String word) {
        names.add(new Name(token.text(), word, formula, token.offset()));
        return Node.ofName(names.size() - 1);
    }

    private void close() {
        if (peek(0).kind() == Token.Kind.END) {
            throw error(
                    peek(0),
                    "a bracket is not closed; inside {…} or […] a comma ends a formula, unless that is in quotes");
        }
        if (!take(")")) {
            throw unexpected("an operator or )");
        }
    }

    /** Operands with these operators between them, taken from the left. */
    private Node chain(Map<String, Operation> operators, Supplier<Node> operand) {
        Node node = operand.get();
        for (Operation operation = take(operators); operation != null; operation = take(operators)) {
            node = Node.of(operation, node, operand.get());
        }
        return node;
    }

    private Node nested(Supplier<Node> inner) {
        if (++depth > Formula.DEEPEST) {
            throw error(
                    peek(0), "the formula is past the limit of " + Formula.DEEPEST + " levels; split it into steps");
        }
        Node node = inner.get();
        depth--;
        return node;
    }

    private Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    private boolean take(String sign) {
        boolean found = peek(0).is(sign);
        next += found ? 1 : 0;
        return found;
    }

    private @Nullable Operation take(Map<String, Operation> operators) {
        Operation operation = operators.get(peek(0).text());
        return operation != null && take(peek(0).text()) ? operation : null;
    }

    private InputException unexpected(String expected) {
        Token found = peek(0);
        String hint = found.kind() == Token.Kind.SIGN ? HINTS.get(found.text()) : null;
        return error(found, "found " + found.shown() + ", expected " + expected + (hint == null ? "" : "; " + hint));
    }

    private InputException error(Token at, String message) {
        return formula.error(at.offset(), message);
    }
}
