package purser.banking.lines;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import purser.core.Refusal;
import purser.storage.ById;
import purser.storage.Select;

/** Its callers hold the lock of the file's bank account. */
@Stateless
public class BankFileStore {
    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public long add(BankFile file) {
        entities.persist(file);
        return file.id();
    }

    /** Records that a file needs these others, and those that own these statements. */
    public void need(long id, Set<Long> files, Collection<Long> statements) {
        Set<Long> needed = new HashSet<>(files);
        needed.addAll(new Select<>(entities, Long.class, "select distinct s.fileId from BankStatement s")
                .whereIn("s.id", statements)
                .list());
        load(id).need(needed);
    }

    public BankFileView get(long id) throws Refusal {
        return views().where("f.id = ?", id).first().orElseThrow(() -> Refusal.notFound("bank file", id));
    }

    public Optional<BankFileView> latestThatNeeds(long id) {
        return views().where("f.id in (select o.id from BankFile o join o.needs n where n = ?)", id)
                .orderBy("f.id desc")
                .first();
    }

    /** With its lines and statements. The schema refuses this for a matched line, and for a file that another needs. */
    public void remove(long id) {
        for (String delete : List.of(
                "delete from BankLine l where l.fileId = ?1", "delete from BankStatement s where s.fileId = ?1")) {
            entities.createQuery(delete).setParameter(1, id).executeUpdate();
        }
        entities.remove(load(id));
    }

    private BankFile load(long id) {
        return ById.find(entities, BankFile.class, id).orElseThrow();
    }

    private Select<BankFileView> views() {
        return new Select<>(entities, BankFileView.class, BankFileView.QUERY);
    }
}
