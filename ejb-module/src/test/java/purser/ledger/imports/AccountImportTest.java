package purser.ledger.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static purser.ledger.imports.Books.errors;
import static purser.ledger.imports.Books.summary;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.ledger.accounts.AccountType;
import purser.ledger.accounts.AccountView;

class AccountImportTest {
    private final Books books = new Books();

    @Test
    void anAccountOpensFrozenOrReadyToTrade() throws Exception {
        books.accounts("code,name,currency,Frozen,Trading enabled\nx,X,EUR,yes,\ny,Y,EUR,,yes");

        assertThat(books.account("x")).returns(true, AccountView::frozen).returns(false, AccountView::tradingEnabled);
        assertThat(books.account("y")).returns(false, AccountView::frozen).returns(true, AccountView::tradingEnabled);
    }

    @ParameterizedTest
    @CsvSource({
        "frozen,true,2 frozen",
        "frozen,since May,2 frozen",
        "tradingEnabled,true,2 tradingEnabled",
        "type,asset,2 type",
        "type,savings,2 type",
        "overdraftLimit,5,2 overdraftLimit",
        "overdraftLimit,1.000,2 overdraftLimit",
        "metadata,{\"a\":\"b\"},2 metadata",
        "metadata,VIP,2 metadata",
        "frozen;frozen,no;no,'1 frozen, 2 frozen'"
    })
    void aFileImportedBeforeItsColumnHadAMeaningIsStillSkipped(String heading, String value, String notices)
            throws Exception {
        books.accounts("code;name;currency\nx;X;EUR");
        AccountView before = books.account("x");

        assertThat(summary(books.accounts("code;name;currency;" + heading + "\nx;X;EUR;" + value)))
                .isEqualTo("0 posted, 1 skipped, notices at [" + notices + "]");
        assertThat(books.account("x")).isEqualTo(before);
    }

    @Test
    void anAccountOpensWithItsTypeLimitAndMetadata() throws Exception {
        String file = "code;name;currency;Type;Overdraft limit;metadata\nx;X;EUR;Liabilities;1.000,50 €;{\"a\":\"b\"}";
        books.accounts(file);

        assertThat(books.account("x"))
                .returns(AccountType.LIABILITY, AccountView::type)
                .returns(new BigDecimal("1000.50"), AccountView::overdraftLimit)
                .returns(Map.of("a", "b"), AccountView::metadata);
        assertThat(summary(books.accounts(file))).isEqualTo("0 posted, 1 skipped, notices at []");
    }

    @ParameterizedTest
    @CsvSource({"type,savings", "overdraftLimit,-5", "overdraftLimit,$5", "overdraftLimit,1.000", "metadata,[1]"})
    void aNewAccountNeedsTermsThatCanBeRead(String column, String value) {
        assertThat(errors(() -> books.accounts("code;name;currency;" + column + "\nx;X;EUR;" + value)))
                .singleElement()
                .asString()
                .startsWith("2 " + column);
    }

    @Test
    void anIncomeAccountThatCouldNeverBeCreditedGetsANotice() throws Exception {
        assertThat(summary(books.accounts("""
                code,name,currency,type,allowNegative,normalBalance
                a,A,EUR,income,false,
                b,B,EUR,income,true,
                c,C,EUR,income,false,credit
                d,D,EUR,asset,false,"""))).isEqualTo("4 posted, 0 skipped, notices at [2 type]");
    }

    @Test
    void aNewAccountNeedsFlagsThatCanBeRead() {
        assertThat(errors(() -> books.accounts("code,name,currency,frozen\nx,X,EUR,since May")))
                .containsExactly("2 frozen: \"since May\" is neither true nor false.");
    }

    @ParameterizedTest
    @CsvSource({"frozen,true,false,frozen", "balance,250.00,300.00,not imported"})
    void twoLinesThatDifferCannotOpenOneAccount(String heading, String one, String other, String cause) {
        String file = "code,name,currency,%s\nx,X,EUR,%s\nx,X,EUR,%s".formatted(heading, one, other);

        assertThat(errors(() -> books.accounts(file)))
                .singleElement()
                .asString()
                .contains("line 2", "line 3", cause);
    }

    @Test
    void aNameWithADecomposedAccentIsTheSameName() throws Exception {
        books.accounts("code,name,currency\nx,Caf\u00E9,EUR");

        assertThat(books.accounts("code,name,currency\nx,Cafe\u0301,EUR").skipped())
                .isOne();
        assertThat(errors(() -> books.accounts("code,name,currency\nx,Cafe,EUR")))
                .containsExactly("2 name: Account x exists with another name.");
    }

    @Test
    void onlyAFileWithTheColumnCanContradictAnOverdraft() throws Exception {
        books.accounts("code,name,currency,allowNegative\nx,X,EUR,true");

        assertThat(books.accounts("code,name,currency\nx,X,EUR").skipped()).isOne();
        assertThat(errors(() -> books.accounts("code,name,currency,allowNegative\nx,X,EUR,false")))
                .containsExactly("2 allowNegative: Account x exists with another allowNegative.");
    }
}
