//! The layers that a view offers.

use super::study;
use super::views::drawing;
use crate::document::{Choice, Layer, View};
use crate::figure::Study;

#[test]
fn a_view_offers_exactly_the_layers_that_change_its_picture() {
    for view in View::names() {
        // The torus marks its worst case only where the gaps are too thin to see.
        let usual = ["0.1", "1/sqrt(13)"].map(|radius| {
            study(&format!(
                "view={view}|slope=3/2|a=0.1|r={radius}|progress=1"
            ))
        });
        let picture = |study: &Study| format!("{:?}", drawing(study).painter.items);

        for (layer, name, _) in Layer::ALL {
            let changes = usual.iter().any(|usual| {
                let mut toggled = usual.document.clone();
                toggled.layers = toggled.layers.with(*layer, !toggled.layers.has(*layer));
                picture(&usual.changed_to(toggled)) != picture(usual)
            });
            assert_eq!(
                changes,
                (usual[0].view().has_layer)(*layer),
                "{name} in {view}"
            );
        }
    }
}
