package purser.build;

import java.util.List;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMethod;
import javassist.LoaderClassPath;
import javassist.NotFoundException;
import javassist.expr.ExprEditor;
import javassist.expr.MethodCall;

/** The changes to H2's classes. The patches in META-INF/third-party are the same changes as source, with the reasons. */
final class H2Repairs {

    private final ClassPool classes = new ClassPool(true);

    H2Repairs() {
        classes.appendClassPath(new LoaderClassPath(H2Repairs.class.getClassLoader()));
    }

    /** h2-rollback.patch: a rollback could restore a row twice, and so undo another transaction's commit. */
    List<CtClass> restoreEachRowOnce() throws NotFoundException, CannotCompileException {
        CtClass transactions = classes.get("org.h2.mvstore.tx.TransactionStore");
        replaceCall(transactions.getDeclaredMethod("rollbackTo"), "operate", """
                if ($3.decide($0.get($1), null) == org.h2.mvstore.MVMap.Decision.REMOVE) {
                    $0.remove($1);
                }
                $_ = null;""");
        return List.of(transactions);
    }

    /** h2-store.patch: the file could hold each table as of another moment, and a crash then kept half a transaction. */
    List<CtClass> storeOneMoment() throws NotFoundException, CannotCompileException {
        CtClass map = classes.get("org.h2.mvstore.MVMap");
        map.getDeclaredMethod("lockRoot").setModifiers(0);
        map.getDeclaredMethod("unlockRoot", new CtClass[0]).setModifiers(0);
        CtClass store = classes.get("org.h2.mvstore.MVStore");
        store.addField(CtField.make("private final java.util.List lockedMaps = new java.util.ArrayList();", store));
        store.addMethod(CtMethod.make("""
                private void lockRoots(boolean singleWriter) {
                    for (java.util.Iterator all = maps.values().iterator(); all.hasNext(); ) {
                        org.h2.mvstore.MVMap map = (org.h2.mvstore.MVMap) all.next();
                        if (map.isSingleWriter() == singleWriter) {
                            map.lockRoot(map.getRoot(), 1);
                            lockedMaps.add(map);
                        }
                    }
                }""", store));
        store.addMethod(CtMethod.make("""
                private void unlockRoots() {
                    while (!lockedMaps.isEmpty()) {
                        ((org.h2.mvstore.MVMap) lockedMaps.remove(lockedMaps.size() - 1)).unlockRoot();
                    }
                }""", store));
        CtMethod storing = store.getDeclaredMethod("store");
        replaceCall(storing, "compareAndSet", "$_ = $proceed($$); if ($_) { lockRoots(false); lockRoots(true); }");
        storing.insertAfter("unlockRoots();", true);
        store.getDeclaredMethod("collectChangedMapRoots").insertAfter("unlockRoots();");
        return List.of(map, store);
    }

    /** h2-interrupt.patch: the interrupt that Narayana sends to a slow rollback closed the database's file. */
    List<CtClass> rollBackApart() throws NotFoundException, CannotCompileException {
        CtClass branch = classes.get("org.h2.jdbcx.JdbcXAConnection");
        branch.addInterface(classes.get("java.util.function.Supplier"));
        branch.addMethod(CtMethod.make("""
                public Object get() {
                    try {
                        physicalConn.rollback();
                        physicalConn.setAutoCommit(true);
                        return null;
                    } catch (java.sql.SQLException e) {
                        return e;
                    }
                }""", branch));
        branch.addMethod(CtMethod.make("""
                private void rollBackApart() throws java.sql.SQLException {
                    java.util.concurrent.ExecutorService apart = java.util.concurrent.Executors.newSingleThreadExecutor();
                    Object failure;
                    try {
                        failure = java.util.concurrent.CompletableFuture.supplyAsync(this, apart).join();
                    } finally {
                        apart.shutdown();
                    }
                    if (failure != null) {
                        throw (java.sql.SQLException) failure;
                    }
                }""", branch));
        replaceCall(branch.getDeclaredMethod("rollback"), "rollback", "rollBackApart();");
        return List.of(branch);
    }

    private static void replaceCall(CtMethod method, String called, String statements) throws CannotCompileException {
        var editor = new ExprEditor() {
            int replaced;

            @Override
            public void edit(MethodCall call) throws CannotCompileException {
                if (call.getMethodName().equals(called)) {
                    call.replace("{" + statements + "}");
                    replaced++;
                }
            }
        };
        method.instrument(editor);
        if (editor.replaced != 1) {
            throw new IllegalStateException(
                    method.getLongName() + " has changed. See whether H2RepairsIT still needs it.");
        }
    }
}
