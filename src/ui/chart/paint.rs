//! Draws shapes with plotters.

use leptos::prelude::document;
use plotters::prelude::{DrawingBackend, FontStyle, IntoFont, RGBAColor, ShapeStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::ui::geometry::{Align, Colour, Point, Shape};

/// plotters counts in whole units. Making each an eighth of a pixel keeps curves smooth.
const UNITS_A_PIXEL: f64 = 8.0;
const FONTS: &str = "'Source Sans 3', system-ui, sans-serif";
const PNG_PIXEL_RATIO: f64 = 2.0;

pub fn on_canvas(canvas: &HtmlCanvasElement, shapes: &[Shape], (width, height): Point, pixel_ratio: f64) -> Option<()> {
    let [columns, rows] = [width, height].map(|length| (length * pixel_ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (columns, rows) {
        canvas.set_width(columns);
        canvas.set_height(rows);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let scale = pixel_ratio / UNITS_A_PIXEL;
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
    context.clear_rect(0.0, 0.0, f64::from(columns) / scale, f64::from(rows) / scale);
    context.set_line_join("round");
    draw(&mut CanvasBackend::with_canvas_object(canvas.clone())?, shapes, pixel_ratio)
}

pub fn png_url(shapes: &[Shape], size: Point) -> Option<String> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    on_canvas(&canvas, shapes, size, PNG_PIXEL_RATIO)?;
    canvas.to_data_url().ok()
}

fn draw(backend: &mut impl DrawingBackend, shapes: &[Shape], pixel_ratio: f64) -> Option<()> {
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
                let font = (FONTS, label.size * UNITS_A_PIXEL, weight).into_font();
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
