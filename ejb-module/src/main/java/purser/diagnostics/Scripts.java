package purser.diagnostics;

import java.sql.SQLException;

/** The interleaving that provokes each anomaly. Rows 1 and 2 start at {@link #START}. */
final class Scripts {
    static final int START = 100;

    private final Interleaving play;
    private final Party first;
    private final Party second;

    Scripts(Interleaving play, Party first, Party second) {
        this.play = play;
        this.first = first;
        this.second = second;
    }

    /** Whether the anomaly happened. */
    boolean provoke(Anomaly anomaly) throws SQLException, InterruptedException {
        return switch (anomaly) {
            case DIRTY_READ -> dirtyRead();
            case NON_REPEATABLE_READ -> readsTwice(rows -> rows.read(1), rows -> rows.write(1, START + 1));
            case PHANTOM_READ -> readsTwice(ScratchRows::sum, rows -> rows.insert(3, START));
            case LOST_UPDATE -> lostUpdate();
            case WRITE_SKEW -> writeSkew();
        };
    }

    private boolean dirtyRead() throws SQLException, InterruptedException {
        play.step(first, rows -> rows.write(1, START + 1));
        play.step(second, rows -> rows.read(1));
        play.step(first, Party.ROLL_BACK);
        play.step(second, Party.COMMIT);
        return play.finish() && second.result(0) != START;
    }

    private boolean readsTwice(ScratchRows.Action read, ScratchRows.Action change)
            throws SQLException, InterruptedException {
        play.step(first, read);
        play.step(second, change);
        play.step(second, Party.COMMIT);
        play.step(first, read);
        play.step(first, Party.COMMIT);
        return play.finish() && first.result(0) != first.result(1);
    }

    /** Each adds 10 to what it read. */
    private boolean lostUpdate() throws SQLException, InterruptedException {
        return bothReadThenWrite(
                        rows -> rows.read(1),
                        rows -> rows.write(1, first.result(0) + 10),
                        rows -> rows.write(1, second.result(0) + 10))
                && play.committed().read(1) != START + 20;
    }

    /** Each takes 150 from its own row, if the two rows together still cover that. */
    private boolean writeSkew() throws SQLException, InterruptedException {
        return bothReadThenWrite(
                        ScratchRows::sum,
                        rows -> first.result(0) >= 150 ? rows.write(1, START - 150) : 0,
                        rows -> second.result(0) >= 150 ? rows.write(2, START - 150) : 0)
                && play.committed().sum() < 0;
    }

    private boolean bothReadThenWrite(
            ScratchRows.Action read, ScratchRows.Action firstWrite, ScratchRows.Action secondWrite)
            throws SQLException, InterruptedException {
        play.step(first, read);
        play.step(second, read);
        play.step(first, firstWrite);
        play.step(second, secondWrite);
        play.step(first, Party.COMMIT);
        // A doomed transaction fails here, not in its commit, which under XA would spoil a pooled connection.
        play.step(second, read);
        play.step(second, Party.COMMIT);
        return play.finish();
    }
}
