//! The one painter, for any of plotters' back ends.

use plotters::prelude::{DrawingBackend, FontStyle, IntoFont, RGBAColor, ShapeStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Align, Colour, Point, Shape};

/// plotters counts in whole units. Making each an eighth of a pixel keeps curves smooth.
pub const UNITS_A_PIXEL: f64 = 8.0;

/// What sets one back end apart.
pub struct Surface {
    /// The device's pixels to each of the layout's.
    pub pixel_ratio: f64,
    pub fonts: &'static str,
    /// Undoes whatever the back end does to a font's size.
    pub text_scale: f64,
}

pub fn paint(backend: &mut impl DrawingBackend, shapes: &[Shape], surface: &Surface) -> Option<()> {
    let Surface { pixel_ratio, fonts, text_scale } = *surface;
    let units = |length: f64| (length * UNITS_A_PIXEL).round() as i32;
    let at = |&(x, y): &Point| (units(x), units(y));
    // Edges on whole device pixels are sharp.
    let snapped = |length: f64| units((length * pixel_ratio).round() / pixel_ratio);
    for shape in shapes {
        match shape {
            Shape::Rectangle(a, b, colour) => {
                let corner = |pick: fn(f64, f64) -> f64| (snapped(pick(a.0, b.0)), snapped(pick(a.1, b.1)));
                backend.draw_rect(corner(f64::min), corner(f64::max), &rgba(*colour), true)
            }
            Shape::Line(points, width, colour) => {
                let style = ShapeStyle::from(rgba(*colour)).stroke_width(units(*width) as u32);
                backend.draw_path(points.iter().map(at), &style)
            }
            Shape::Polygon(points, colour) => backend.fill_polygon(points.iter().map(at), &rgba(*colour)),
            Shape::Disc(centre, radius, colour) => {
                backend.draw_circle(at(centre), units(*radius) as u32, &rgba(*colour), true)
            }
            Shape::Label(label) => {
                let weight = if label.is_bold { FontStyle::Bold } else { FontStyle::Normal };
                let side = match label.align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let font = (fonts, label.size * UNITS_A_PIXEL * text_scale, weight).into_font();
                backend.draw_text(
                    &label.text,
                    &font.color(&rgba(label.colour)).pos(Pos::new(side, VPos::Center)),
                    at(&label.at),
                )
            }
        }
        .ok()?;
    }
    backend.present().ok()
}

fn rgba(Colour { rgb: [red, green, blue], opacity }: Colour) -> RGBAColor {
    RGBAColor(red, green, blue, opacity)
}
