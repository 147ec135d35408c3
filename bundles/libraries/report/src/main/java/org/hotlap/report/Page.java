package org.hotlap.report;

import java.util.BitSet;
import java.util.List;

/** An HTML page that needs no other file and runs no script. All text is escaped. */
public final class Page {
    private static final String STYLE = """
            body{font:15px/1.5 %s;color:%s;background:#f5f7fa;margin:0}
            main{max-width:1140px;margin:0 auto;padding:24px 16px 48px}
            h1{font-size:26px;margin:0 0 4px}h2{font-size:18px;margin:28px 0 8px}
            h1,p,td{overflow-wrap:break-word}p{color:%s;margin:4px 0 12px}
            figure,.table,section{margin:16px 0;background:#fff;border:1px solid %4$s;border-radius:8px;overflow-x:auto}
            svg{display:block;width:100%%;min-width:640px;height:auto}
            table{border-collapse:collapse;width:100%%;font-variant-numeric:tabular-nums}
            th,td{padding:7px 11px;text-align:left}th{font-size:13px;color:%3$s}td{border-top:1px solid %4$s}
            section{padding:12px 16px}h3{font-size:15px;margin:0}ul{margin:6px 0;padding-left:20px}
            pre{margin:0;padding:8px 12px;background:#f5f7fa;white-space:pre-wrap;overflow-wrap:anywhere;user-select:all}
            .number{text-align:right}td.number{white-space:nowrap}
            @media(min-width:2000px){main{zoom:1.5}}
            """.formatted(Markup.FONT, Markup.INK, Markup.MUTED, Markup.RULE);

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title) {
        this.title = title;
    }

    public Page heading(String text) {
        body.append("<h2>").append(Markup.escape(text)).append("</h2>\n");
        return this;
    }

    public Page paragraph(String text) {
        body.append("<p>").append(Markup.escape(text)).append("</p>\n");
        return this;
    }

    public Page figure(Figure figure) {
        body.append("<figure>").append(figure.svg()).append("</figure>\n");
        return this;
    }

    /** Adds a box with a list, and below it a command that one click selects. */
    public Page card(String heading, List<String> lines, String command) {
        body.append("<section><h3>").append(Markup.escape(heading)).append("</h3><ul>");
        lines.forEach(line -> body.append("<li>").append(Markup.escape(line)).append("</li>"));
        body.append("</ul><pre>").append(Markup.escape(command)).append("</pre></section>\n");
        return this;
    }

    /** Adds a table. Columns of numbers are set to the right. */
    public Page table(List<String> header, List<List<String>> rows) {
        var numeric = new BitSet();
        for (int i = 0; i < header.size(); i++) {
            int column = i;
            numeric.set(
                    i,
                    rows.stream().allMatch(row -> row.get(column).matches("[-+−–]?([\\d.:]+%?( \\S+| \\(.*\\))?)?")));
        }
        body.append("<div class='table'><table>\n");
        row("th", header, numeric);
        rows.forEach(row -> row("td", row, numeric));
        body.append("</table></div>\n");
        return this;
    }

    public String html() {
        String name = Markup.escape(title);
        return "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
                + "<meta name='viewport' content='width=device-width,initial-scale=1'>\n<title>" + name
                + "</title>\n<style>\n"
                + STYLE + "</style>\n</head>\n<body>\n<main>\n<h1>" + name + "</h1>\n" + body
                + "</main>\n</body>\n</html>\n";
    }

    private void row(String tag, List<String> cells, BitSet numeric) {
        body.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            body.append('<').append(tag).append(numeric.get(i) ? " class='number'>" : ">");
            body.append(Markup.escape(cells.get(i))).append("</").append(tag).append('>');
        }
        body.append("</tr>\n");
    }
}
