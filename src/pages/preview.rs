//! The picture that stands for a page where its link is shared.

use paygo_chart::{Align, Colour, Label, Layout, Palette, Point, Shape, TEXT_SIZE, svg, wrapped};
use paygo_studies::report::{Chart, Tone};

/// In the proportions that the Open Graph protocol's readers expect. The build draws it half as large again.
const SIZE: Point = (800.0, 420.0);
const MARGIN: f64 = 36.0;
const WORDS_WIDTH: f64 = 310.0;
const CHART_WIDTH: f64 = 390.0;

pub fn picture(title: &str, finding: &str, remark: &str, chart: &Chart) -> String {
    let palette = &Palette::LIGHT;
    let (accent, chart_left) = (palette.tone(Tone::Blue), SIZE.0 - MARGIN - CHART_WIDTH);
    let mut shapes =
        vec![Shape::Rectangle((0.0, 0.0), SIZE, palette.paper), Shape::Rectangle((0.0, 0.0), (SIZE.0, 8.0), accent)];
    let mut write = |text: &str, (left, top): Point, size: f64, is_bold: bool, colour: Colour| {
        let lines = wrapped(text, WORDS_WIDTH * TEXT_SIZE / size, 9);
        let bottom = top + 1.25 * size * lines.len() as f64;
        shapes.extend((0..).zip(lines).map(|(row, text)| {
            let at = (left, top + 1.25 * size * (f64::from(row) + 0.5));
            Shape::Label(Label { text, at, align: Align::Left, size, is_bold, colour })
        }));
        bottom
    };
    let under_title = write(title, (MARGIN, MARGIN), 32.0, true, accent);
    write(finding, (MARGIN, under_title + 12.0), 22.0, false, palette.ink);
    write("Paygo", (MARGIN, SIZE.1 - MARGIN - 30.0), 24.0, true, palette.ink);
    let under_heading = write(&chart.title, (chart_left, MARGIN), 17.0, true, palette.ink);
    let layout = Layout::new(chart, CHART_WIDTH);
    write(remark, (chart_left, under_heading + layout.height() + 14.0), 15.0, false, palette.muted);
    shapes.extend(layout.shapes(palette).into_iter().map(|shape| shape.moved((chart_left, under_heading + 8.0))));
    svg(&shapes, SIZE, title, &[])
}
