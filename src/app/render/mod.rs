//! From a scene to what egui paints.

pub mod atlas;
pub mod coordinates;
pub mod paint;
pub mod plot;
pub mod scene_image;
pub mod stamp;
pub mod theme;
pub mod thumbnail;
pub mod tile;
