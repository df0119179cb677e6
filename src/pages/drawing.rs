//! Charts as SVG that fills any width, and is as high there as the live page's canvas.

use std::collections::BTreeSet;

use maud::{Markup, PreEscaped, html};
use paygo_chart::{Align, Colour, Label, Layout, Palette, Shape, svg_elements};
use paygo_studies::report::Chart;

/// The room for a chart on a phone, in pixels.
const PHONE_WIDTH: f64 = 332.0;
/// Between these widths a plot is half as high as it is wide, until it reaches its greatest height.
const GROWING: [f64; 2] = [300.0, 600.0];

/// The page may have no inline styles, so the drawings' heights and colours are gathered into a sheet.
#[derive(Default)]
pub struct Drawings {
    heights: BTreeSet<[u32; 2]>,
}

impl Drawings {
    /// It is laid out for a phone and for this width. The nearer of the two is stretched, all but its text.
    pub fn draw(&mut self, chart: &Chart, width: f64) -> Markup {
        let [least, most] = GROWING.map(|width| Layout::new(chart, width).height() as u32);
        self.heights.insert([least, most]);
        html! {
            .drawing role="img" aria-label=(chart.in_words()) {
                div data-heights={ (least) " " (most) } { (stretched(chart, PHONE_WIDTH)) (stretched(chart, width)) }
            }
        }
    }

    pub fn style(&self) -> String {
        let height = |[least, most]: &[u32; 2]| {
            let rest = f64::from(*least) - GROWING[0] / 2.0;
            format!("[data-heights=\"{least} {most}\"]{{height:clamp({least}px,50cqw + {rest}px,{most}px)}}\n")
        };
        let colour = |(light, dark)| {
            let (light, dark, within) = (hex(light), hex(dark), "[data-theme=dark] #still");
            format!(
                "[data-colour=\"{light}\"]{{color:{light}}}{within} [data-colour=\"{light}\"]{{color:{dark}}}\
                 {within} [fill=\"{light}\"]{{fill:{dark}}}{within} [stroke=\"{light}\"]{{stroke:{dark}}}\n"
            )
        };
        self.heights
            .iter()
            .map(height)
            .chain(Palette::LIGHT.colours().zip(Palette::DARK.colours()).map(colour))
            .collect()
    }
}

/// As plotters writes it.
pub fn hex(Colour { rgb: [red, green, blue], .. }: Colour) -> String {
    format!("#{red:02X}{green:02X}{blue:02X}")
}

fn stretched(chart: &Chart, width: f64) -> Markup {
    let layout = Layout::new(chart, width);
    let (mut marks, mut labels) = (Vec::new(), Vec::new());
    for shape in layout.shapes(&Palette::LIGHT) {
        match shape {
            Shape::Label(label) => labels.push(label),
            mark => marks.push(mark),
        }
    }
    let (view_box, marks) = svg_elements(&marks, (width, layout.height()));
    let text = |Label { text, at, align, is_bold, colour, .. }: &Label| {
        let [x, y] = [at.0 / width, at.1 / layout.height()].map(|share| format!("{:.1}%", 100.0 * share));
        let anchor = match align {
            Align::Left => None,
            Align::Centre => Some("middle"),
            Align::Right => Some("end"),
        };
        html! { text x=(x) y=(y) text-anchor=[anchor] font-weight=[is_bold.then_some("bold")] fill=(hex(*colour)) { (text) } }
    };
    html! { svg { svg viewBox=(view_box) preserveAspectRatio="none" { (PreEscaped(marks)) } @for label in &labels { (text(label)) } } }
}
