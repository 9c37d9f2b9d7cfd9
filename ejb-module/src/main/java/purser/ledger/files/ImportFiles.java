package purser.ledger.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads an import file: delimited text or an .xlsx workbook, told apart by their bytes. The stream is left open. */
public final class ImportFiles {
    private ImportFiles() {}

    public static ParsedFile<AccountRow> accounts(InputStream in, ReadOptions options)
            throws IOException, FileTooLarge {
        Problems problems = new Problems();
        return problems.with(read(in, options, Layout.ACCOUNTS, ImportFiles::account, problems)
                .rows());
    }

    public static ParsedFile<TransferRow> transfers(InputStream in, ReadOptions options)
            throws IOException, FileTooLarge {
        Problems problems = new Problems();
        Content<Draft> drafts = read(in, options, Layout.TRANSFERS, Draft::of, problems);
        DecimalStyle style =
                DecimalStyle.of(drafts.rows().stream().map(Draft::amount).toList(), options, drafts.commaSeparated());
        List<TransferRow> rows = new ArrayList<>();
        for (Draft draft : drafts.rows()) {
            try {
                rows.add(draft.with(style));
            } catch (UnreadableAmount e) {
                problems.add(new RowError(draft.line(), Layout.AMOUNT, String.valueOf(e.getMessage())));
            }
        }
        return problems.with(rows);
    }

    private static AccountRow account(Fields fields) {
        return new AccountRow(
                fields.line(),
                fields.identifier("code"),
                fields.required("name"),
                fields.required("currency").toUpperCase(Locale.ROOT),
                fields.flag("allowNegative"));
    }

    private static <R> Content<R> read(
            InputStream in, ReadOptions options, Layout layout, Function<Fields, R> reader, Problems problems)
            throws IOException, FileTooLarge {
        byte[] bytes = in.readNBytes(ImportLimits.MAX_FILE_BYTES + 1);
        if (bytes.length > ImportLimits.MAX_FILE_BYTES) {
            throw new FileTooLarge("The file", ImportLimits.MAX_FILE_BYTES / ImportLimits.MEGABYTE, "MB");
        }
        Rows<R> rows = new Rows<>(reader, problems);
        boolean commaSeparated = false;
        try {
            if (WorkbookArchive.isZip(bytes)) {
                WorkbookFile.read(bytes, layout, rows);
            } else {
                DelimitedFile file = DelimitedFile.open(TextDecoding.decode(bytes, options.encoding()), layout);
                commaSeparated = file.delimiter() == ',';
                file.read(options, rows);
            }
        } catch (UnreadableFile e) {
            problems.add(e.error());
        }
        return new Content<>(rows.list(), commaSeparated);
    }

    private record Content<R>(List<R> rows, boolean commaSeparated) {}

    /** A transfer whose amount waits until the whole file has shown its decimal mark. */
    private record Draft(int line, String reference, String from, String to, WrittenAmount amount, String memo) {
        static Draft of(Fields fields) {
            return new Draft(
                    fields.line(),
                    fields.identifier("reference"),
                    fields.identifier("from"),
                    fields.identifier("to"),
                    fields.amount(Layout.AMOUNT),
                    fields.optional("memo"));
        }

        TransferRow with(DecimalStyle style) throws UnreadableAmount {
            return new TransferRow(line, reference, from, to, style.read(amount), memo.isEmpty() ? null : memo);
        }
    }
}
