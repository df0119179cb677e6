//! Lays a chart out as shapes, and paints them through plotters. It needs no browser.

mod frame;
mod heat;
mod labels;
mod legend;
mod marks;
mod paint;
mod palette;
mod readout;
mod scale;
mod shape;
mod svg;
#[cfg(test)]
mod tests;

pub use legend::{Entry, legend, poster};
pub use paint::{Surface, UNITS_A_PIXEL, paint};
pub use palette::{Colour, Palette};
pub use readout::Readout;
pub use shape::{Align, Label, Point, Shape, TEXT_SIZE, text_width, wrapped};
pub use svg::{svg, svg_elements};

use paygo_studies::report::Chart;

use frame::Frame;

/// A chart laid out in CSS pixels.
pub struct Layout<'a> {
    chart: &'a Chart,
    frame: Frame,
}

impl<'a> Layout<'a> {
    pub fn new(chart: &'a Chart, width: f64) -> Self {
        Self { chart, frame: Frame::new(chart, width) }
    }

    pub fn height(&self) -> f64 {
        self.frame.height
    }

    pub fn shapes(&self, palette: &Palette) -> Vec<Shape> {
        let mut shapes = self.frame.grid(self.chart, palette);
        marks::draw(self.chart, &self.frame, palette, &mut shapes);
        shapes.extend(labels::beside_dots(self.chart, &self.frame, palette));
        if let Some(heat) = &self.chart.heat {
            heat::draw(heat, &self.frame, palette, &mut shapes);
        }
        shapes.extend(self.frame.markers(self.chart, palette));
        shapes
    }
}
