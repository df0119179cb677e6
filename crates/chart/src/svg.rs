//! Shapes as an SVG file.

use plotters::prelude::SVGBackend;
use quick_xml::escape::escape;

use super::{Point, Shape, Surface, UNITS_A_PIXEL, paint};

/// plotters' SVG back end divides every font's size by 1.24.
const SURFACE: Surface = Surface {
    pixel_ratio: UNITS_A_PIXEL,
    fonts: "'Source Sans 3', 'Source Sans Pro', Calibri, sans-serif",
    text_scale: 1.24,
};

/// The credit is repeated as the file's description, where a long link stays whole.
pub fn svg(shapes: &[Shape], (width, height): Point, title: &str, credit: &[String]) -> String {
    let (view_box, body) = svg_elements(shapes, (width, height));
    let file = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{view_box}\" \
         stroke-linejoin=\"round\">\n<title>{title}</title>\n<desc>{credit}</desc>\n{body}</svg>\n",
        title = escape(title),
        credit = escape(credit.join("\n"))
    );
    // XML has no way to write most control characters.
    file.replace(|letter: char| letter.is_control() && letter != '\n', " ")
}

/// A `viewBox`, and the elements that go in it.
pub fn svg_elements(shapes: &[Shape], (width, height): Point) -> (String, String) {
    let [across, down] = [width, height].map(|length| (length * UNITS_A_PIXEL).round() as u32);
    let mut painted = String::new();
    paint(&mut SVGBackend::with_string(&mut painted, (across, down)), shapes, &SURFACE);
    // The back end's own root gives the size in its units, and has no room for a title.
    let body = painted.split_once('\n').unwrap_or_default().1.trim_end_matches("</svg>\n");
    (format!("0 0 {across} {down}"), body.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Align, Palette};

    #[test]
    fn a_users_text_stays_text() {
        let file = svg(
            &[Shape::label("<script>&", (0.0, 0.0), Align::Left, Palette::LIGHT.ink)],
            (10.0, 10.0),
            "</title>\u{1}",
            &["</desc>".into()],
        );
        assert!(
            file.contains("\n&lt;script&gt;&amp;\n</text>") && file.contains("<title>&lt;/title&gt; </title>"),
            "{file}"
        );
        assert!(file.contains("<desc>&lt;/desc&gt;</desc>"));
        // Text of 13 pixels, on a page of 10 pixels, in eighths.
        assert!(file.contains(r#"width="10" height="10" viewBox="0 0 80 80""#) && file.contains(r#"font-size="104"#));
    }
}
