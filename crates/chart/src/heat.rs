//! The patches of a heat map, and the key to their colours.

use paygo_engine::math::Sample;
use paygo_studies::report::{Heat, Patch};

use super::frame::Frame;
use super::scale::{Extent, least_gap};
use super::shape::{LINE_HEIGHT, wrapped};
use super::{Align, Palette, Point, Shape};

pub const KEY_HEIGHT: f64 = 56.0;
const KEY_WIDTH: f64 = 300.0;
const KEY_STEPS: u32 = 40;
const KEY_MARGIN: f64 = 18.0;
/// Keeps zero in the middle of the colours when nothing else is on the map.
const LEAST_REACH: f64 = 0.001;

/// The range that the patches cover along one axis, and the size of each.
pub fn extent(heat: &Heat, along: fn(&Patch) -> f64) -> (Extent, f64) {
    let places = Sample::of(heat.patches.iter().map(along));
    let size = least_gap(places.values());
    (Extent::covering(places.values().iter().flat_map(|place| [place - size / 2.0, place + size / 2.0])), size)
}

/// Gives a patch's top left and bottom right.
pub fn corners<'a>(heat: &Heat, frame: &'a Frame) -> impl Fn(&Patch) -> (Point, Point) + use<'a> {
    let (width, height) = (frame.slot / 2.0, extent(heat, |patch| patch.y).1 / 2.0);
    move |patch| {
        let (a, b) = (frame.place(patch.x - width, patch.y - height), frame.place(patch.x + width, patch.y + height));
        ((a.0, a.1.min(b.1)), (b.0, a.1.max(b.1)))
    }
}

pub fn draw(heat: &Heat, frame: &Frame, palette: &Palette, shapes: &mut Vec<Shape>) {
    let values = heat.patches.iter().filter(|patch| !patch.is_faded).map(|patch| patch.value);
    let range = match heat.is_diverging {
        true => Extent::covering(values.chain([LEAST_REACH]).flat_map(|value| [value, -value])),
        false => Extent::covering(values),
    };
    let colour = |share| if heat.is_diverging { palette.diverging(share) } else { palette.sequential(share) };
    let corners = corners(heat, frame);
    let gap = if frame.slot_pixels() > 9.0 { 1.0 } else { 0.0 };
    for patch in &heat.patches {
        let (from, to) = corners(patch);
        let fill = if patch.is_faded || patch.value.is_nan() { palette.grid } else { colour(range.share(patch.value)) };
        shapes.push(Shape::Rectangle(from, (to.0 - gap, to.1 - 1.0), fill));
    }

    let width = KEY_WIDTH.min(frame.width - 2.0 * KEY_MARGIN);
    let left = frame.top_left.0.clamp(KEY_MARGIN, frame.width - KEY_MARGIN - width);
    let top = frame.height - KEY_HEIGHT + LINE_HEIGHT + 6.0;
    let title = wrapped(&heat.value.heading(), frame.width - left, 1).concat();
    shapes.push(Shape::label(title, (left, top - 10.0), Align::Left, palette.muted));
    for step in 0..KEY_STEPS {
        let [from, to] = [step, step + 1].map(|step| f64::from(step) / f64::from(KEY_STEPS));
        shapes.push(Shape::Rectangle(
            (left + from * width, top),
            (left + to * width, top + 10.0),
            colour((from + to) / 2.0),
        ));
    }
    for tick in range.ticks(range.step(width / 48.0, &heat.value.unit), &heat.value.unit) {
        shapes.push(Shape::label(
            tick.label,
            (left + range.share(tick.value) * width, top + 21.0),
            Align::Centre,
            palette.muted,
        ));
    }
}
