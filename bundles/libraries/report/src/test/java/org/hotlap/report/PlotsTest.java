package org.hotlap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class PlotsTest {
    private static final String HOSTILE = "<script>alert('&\"')</script>";

    private static List<Element> elements(Figure figure, String tag) throws Exception {
        var nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static LineChart chart(double[] x, double[] y) {
        return new LineChart("title", "x", "y", List.of(new PlotSeries("one", x, y)));
    }

    private static String drawnPath(Figure figure) throws Exception {
        return elements(figure, "path").stream()
                .filter(path -> path.getTextContent().equals("one"))
                .findFirst()
                .orElseThrow()
                .getAttribute("d");
    }

    @Test
    void aPointLiesAtItsTicks() throws Exception {
        var chart = chart(new double[] {0, 30, 100}, new double[] {-1, 0.5, 1});
        String[] point = drawnPath(chart).split("L", -1)[1].split(" ", -1);
        var labels = elements(chart, "text").stream()
                .collect(Collectors.toMap(Element::getTextContent, label -> label, (a, b) -> a));
        assertThat(point[0]).isEqualTo(labels.get("30").getAttribute("x"));
        assertThat(Double.parseDouble(point[1]))
                .isCloseTo(Double.parseDouble(labels.get("0.5").getAttribute("y")), within(5.0));
    }

    @Test
    void aCarNamedAfterAColourIsDrawnInIt() {
        var red = new PlotSeries("Red", new double[] {0, 1}, new double[] {0, 1});
        int rgb = Integer.decode(Palette.colour(List.of(red), 0));
        assertThat(rgb >> 16).isGreaterThan(3 * (rgb & 0xff));
        assertThat(new LineChart("", "", "", List.of(red)).svg()).contains(Palette.colour(List.of(red), 0));
    }

    @Test
    void noOtherCarTakesTheColourThatOneIsNamedAfter() {
        var cars = Stream.of("a", "b", "blue", "c", "red", "orange")
                .map(name -> new PlotSeries(name, new double[0], new double[0]))
                .toList();
        assertThat(IntStream.range(0, cars.size()).mapToObj(i -> Palette.colour(cars, i)))
                .doesNotHaveDuplicates();
    }

    @Test
    void longNamesThatBeginAlikeAreToldApart() {
        var names = Stream.of("one", "two", "two and " + "more ".repeat(20), "")
                .map(end -> "the same beginning, ".repeat(4) + end)
                .toList();
        assertThat(Markup.shortened(names, 30)).doesNotHaveDuplicates().allMatch(name -> name.length() <= 30);
    }

    @Test
    void aMissingValueBreaksTheLine() throws Exception {
        assertThat(drawnPath(chart(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, Double.NaN, 1, 0})))
                .matches("M[^M]*L[^M]*M[^M]*L[^M]*");
    }

    @Test
    void emptyAndFlatSeriesStillHaveAxes() throws Exception {
        for (double[] values : new double[][] {{}, {7}, {50, 50}, {0, 0}}) {
            assertThat(chart(values, values).svg()).doesNotContain("NaN", "Infinity");
            assertThat(elements(chart(values, values), "text")).hasSizeGreaterThan(6);
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        var series = new PlotSeries(HOSTILE + "\u0001", new double[] {0, 1}, new double[] {0, 1});
        var chart = new LineChart(HOSTILE, HOSTILE, HOSTILE, List.of(series, series));
        assertThat(elements(chart, "text").get(0).getTextContent()).isEqualTo(HOSTILE);
        String html = new Page(HOSTILE)
                .heading(HOSTILE)
                .paragraph(HOSTILE)
                .table(List.of(HOSTILE), List.of(List.of(HOSTILE)))
                .figure(chart)
                .html();
        assertThat(html).contains("&#60;script&#62;").doesNotContain("<script");
    }
}
