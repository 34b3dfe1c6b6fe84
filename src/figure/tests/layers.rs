//! The layers that a view offers.

use super::study;
use super::views::drawing;
use crate::document::{Choice, Layer, View};
use crate::figure::Study;

#[test]
fn a_view_offers_exactly_the_layers_that_change_its_picture() {
    for view in View::names() {
        let usual = study(&format!("view={view}|slope=3/2|a=0.1|r=0.1|progress=1"));
        let picture = |study: &Study| format!("{:?}", drawing(study).painter.items);

        for (layer, name, _) in Layer::ALL {
            let mut toggled = usual.document.clone();
            toggled.layers = toggled.layers.with(*layer, !toggled.layers.has(*layer));

            let changes = picture(&usual.changed_to(toggled)) != picture(&usual);
            assert_eq!(
                changes,
                (usual.view().has_layer)(*layer),
                "{name} in {view}"
            );
        }
    }
}
