//! Paints shapes on the page's canvases.

use leptos::prelude::document;
use paygo_chart::{Point, Shape, Surface, UNITS_A_PIXEL};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

const PNG_PIXEL_RATIO: f64 = 2.0;

pub fn paint(canvas: &HtmlCanvasElement, shapes: &[Shape], (width, height): Point, pixel_ratio: f64) -> Option<()> {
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
    let surface = Surface { pixel_ratio, fonts: "'Source Sans 3', system-ui, sans-serif", text_scale: 1.0 };
    paygo_chart::paint(&mut CanvasBackend::with_canvas_object(canvas.clone())?, shapes, &surface)
}

pub fn png_url(shapes: &[Shape], size: Point) -> Option<String> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint(&canvas, shapes, size, PNG_PIXEL_RATIO)?;
    canvas.to_data_url().ok()
}
