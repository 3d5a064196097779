package org.torsa.jobs.study.rows;

import java.io.Serializable;

/**
 * A column of results. Every column may hold nulls.
 *
 * @param repeats whether it takes few distinct values, so that a dictionary pays
 */
public record Column(String name, Type type, boolean repeats) implements Serializable {
    public enum Type {
        WHOLE,
        NUMBER,
        FLAG,
        TEXT
    }

    public static Column whole(String name) {
        return new Column(name, Type.WHOLE, false);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER, false);
    }

    public static Column flag(String name) {
        return new Column(name, Type.FLAG, false);
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT, true);
    }
}
