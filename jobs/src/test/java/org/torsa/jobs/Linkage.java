package org.torsa.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.xbean.asm9.ClassReader;
import org.apache.xbean.asm9.tree.ClassNode;

/**
 * For the Python tests: prints each class, method and field that a jar refers to and the class path lacks. The JVM
 * finds one only when its line runs.
 */
public final class Linkage {
    // The tags of the constant pool, from section 4.4 of the JVM's specification.
    private static final int CLASS = 7;
    private static final Set<Integer> MEMBERS = Set.of(9, 10, 11);

    private final Map<String, Set<String>> members = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();

    private Linkage() {}

    public static void main(String[] args) throws IOException {
        Linkage linkage = new Linkage();
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : jar.stream().toList()) {
                if (entry.getName().endsWith(".class")) {
                    linkage.check(new ClassReader(jar.getInputStream(entry)));
                }
            }
        }
        linkage.missing.forEach(System.out::println);
    }

    private void check(ClassReader user) throws IOException {
        char[] buffer = new char[user.getMaxStringLength()];
        for (int item = 1; item < user.getItemCount(); item++) {
            int at = user.getItem(item);
            // A long or a double leaves the next item unused.
            int tag = at == 0 ? 0 : user.readByte(at - 1);
            if (tag == CLASS) {
                require(user, user.readUTF8(at, buffer), "");
            } else if (MEMBERS.contains(tag)) {
                int signature = user.getItem(user.readUnsignedShort(at + 2));
                String member = user.readUTF8(signature, buffer) + user.readUTF8(signature + 2, buffer);
                require(user, user.readClass(at, buffer), member);
            }
        }
    }

    private void require(ClassReader user, String type, String member) throws IOException {
        // Arrays have no class file, and a handle's methods take any signature.
        if (!type.startsWith("[")
                && !type.startsWith("java/lang/invoke/")
                && !membersOf(type).contains(member)) {
            missing.add(user.getClassName() + " needs " + type + " " + member);
        }
    }

    /** With those that it inherits, and "" for the class itself. */
    private Set<String> membersOf(String type) throws IOException {
        if (!members.containsKey(type)) {
            Set<String> found = new HashSet<>();
            try (InputStream in = ClassLoader.getSystemResourceAsStream(type + ".class")) {
                if (in != null) {
                    ClassNode node = new ClassNode();
                    new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
                    for (String parent : node.interfaces) {
                        found.addAll(membersOf(parent));
                    }
                    if (node.superName != null) {
                        found.addAll(membersOf(node.superName));
                    }
                    found.removeIf(member -> member.startsWith("<init>"));
                    found.add("");
                    node.methods.forEach(method -> found.add(method.name + method.desc));
                    node.fields.forEach(field -> found.add(field.name + field.desc));
                }
            }
            members.put(type, found);
        }
        return members.get(type);
    }
}
